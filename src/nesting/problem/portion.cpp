#include "nestwright/nesting/problem/portion.hpp"

namespace nestwright::nesting {
namespace {

constexpr double kSmallArea = 0.2;       // of the copy at which half of all area is reached
constexpr double kLeastSmall = 0.25;     // of the copies
constexpr double kLeastInBatches = 0.7;  // of the area

double parts_area(const Problem& problem, const std::vector<int>& kinds) {
  double sum = 0;
  for (const int kind : kinds) sum += problem.kinds[kind].area;
  return sum;
}

}  // namespace

Portion portion_of(const Problem& whole, const Arrangement& arrangement, std::vector<int> copies) {
  Portion portion{{whole.wardrobe, whole.kinds, {}, whole.blanks}, std::move(copies), {{}, arrangement.blanks}};
  for (const int copy : portion.copies) {
    portion.problem.kind_of_copy.push_back(whole.kind_of_copy[copy]);
    portion.start.spots.push_back(arrangement.spots[copy]);
  }
  portion.start = trimmed(portion.problem, std::move(portion.start));
  return portion;
}

Portion portion_on(const Problem& whole, const Arrangement& arrangement, std::span<const int> sheets) {
  Problem limited{whole.wardrobe, whole.kinds, whole.kind_of_copy, whole.blanks};
  for (Blank& blank : limited.blanks) blank.count = 0;
  for (const int sheet : sheets) ++limited.blanks[arrangement.blanks[sheet]].count;
  std::vector<int> copies;
  for (int copy = 0; copy < whole.copies(); ++copy) {
    if (std::ranges::find(sheets, arrangement.spots[copy].sheet) != sheets.end()) copies.push_back(copy);
  }
  return portion_of(limited, arrangement, std::move(copies));
}

std::vector<int> large_copies(const Problem& problem) {
  double typical = 0;
  double to_half = parts_area(problem, problem.kind_of_copy) / 2;
  for (int copy = 0; to_half > 0; ++copy) to_half -= typical = problem.kind_of(copy).area;
  std::vector<int> large;
  for (int copy = 0; copy < problem.copies(); ++copy) {
    if (problem.kind_of(copy).area >= kSmallArea * typical) large.push_back(copy);
  }
  if (static_cast<double>(large.size()) > (1 - kLeastSmall) * problem.copies()) large.clear();
  return large;
}

bool divides_into(const Problem& problem, int batches) {
  const auto is_plentiful = [&](const Blank& blank) { return blank.count >= problem.copies(); };
  if (batches < 2 || !std::ranges::all_of(problem.blanks, is_plentiful)) return false;
  double area = 0;
  for (const int copy : batch_of(problem, batches)) area += problem.kind_of(copy).area;
  return batches * area >= kLeastInBatches * parts_area(problem, problem.kind_of_copy);
}

std::vector<int> batch_of(const Problem& problem, int batches) {
  std::vector<int> batch;
  for (const std::vector<int>& copies : waiting_by_kind(problem, all_waiting(problem))) {
    batch.insert(batch.end(), copies.begin(), copies.begin() + std::ssize(copies) / batches);
  }
  std::ranges::sort(batch);
  return batch;
}

void repeat_full_sheets(const Problem& problem, Arrangement& whole, const Portion& batch, const Arrangement& found,
                        int times) {
  std::vector<std::vector<int>> left = waiting_by_kind(problem, whole);
  for (; times > 0; --times) {
    for (int copy = 0; copy < batch.problem.copies(); ++copy) {
      const Spot& spot = found.spots[copy];
      if (!spot.is_placed() || spot.sheet == found.sheets() - 1) continue;
      std::vector<int>& alike = left[batch.problem.kind_of_copy[copy]];
      whole.spots[alike.back()] = {spot.pose, whole.sheets() + spot.sheet, spot.at};
      alike.pop_back();
    }
    whole.blanks.insert(whole.blanks.end(), found.blanks.begin(), found.blanks.end() - 1);
  }
}

void add_sheets(Arrangement& whole, const Portion& portion, const Arrangement& found) {
  for (std::size_t i = 0; i < portion.copies.size(); ++i) {
    Spot& spot = whole.spots[portion.copies[i]] = found.spots[i];
    if (spot.is_placed()) spot.sheet += whole.sheets();
  }
  whole.blanks.insert(whole.blanks.end(), found.blanks.begin(), found.blanks.end());
  whole.last_length = found.last_length;
}

}  // namespace nestwright::nesting
