#include "nesting/patterns/batches.hpp"

#include <map>
#include <set>
#include <tuple>

#include "nesting/tuning.hpp"

namespace nestwright::nesting {

// The cost of a division is estimated in sheets. A batch of n sheets has n layouts, and wastes a share of its material
// that goes by 1/n, since fewer parts offer less choice. What the batches leave over needs layouts of its own.
int batch_count(const Problem& problem, int sheets, std::optional<double> layout_cost) {
  if (!layout_cost && sheets < kTuning.batches.least_sheets) return 1;
  const double each_layout = layout_cost.value_or(kTuning.batches.layout_cost);
  std::vector<int> counts(problem.items.size());
  for (const int item : problem.item_of_copy) ++counts[item];
  const double area = problem.area();
  // A nest of very many sheets wastes more again, since each gets little of the search.
  const auto waste = [](double size) { return kTuning.batches.waste / size + kTuning.batches.dilution * size; };
  const auto cost_alone = [&](double size) { return size > 0 ? size * (each_layout + waste(size)) : 0; };
  int best = 1;
  double least = cost_alone(sheets);
  for (int batches = 2; batches <= sheets; ++batches) {
    double batch_area = 0;
    for (std::size_t item = 0; item < counts.size(); ++item) {
      const int in_batch = counts[item] / batches;
      batch_area += in_batch * problem.items[item].area;
    }
    // On average half a sheet of the batch is not full, and so is left over.
    const double size = sheets * batch_area / area - 0.5;
    if (size < 1) continue;
    const double rest = sheets - batches * size;
    const double cost = size * (each_layout + batches * waste(size)) + cost_alone(rest);
    if (cost < least) std::tie(least, best) = std::pair(cost, batches);
  }
  return best;
}

std::vector<int> batch_of(const Problem& problem, int batches) {
  std::vector<int> batch;
  for (const std::vector<int>& copies : unplaced_by_item(problem, all_unplaced(problem))) {
    batch.insert(batch.end(), copies.begin(), copies.begin() + std::ssize(copies) / batches);
  }
  return batch;
}

std::vector<int> first_equal_sheets(const Problem& problem, const Arrangement& arrangement) {
  using Contents = std::vector<std::tuple<int, double, double>>;
  std::vector<Contents> sheets;
  for (const int type : arrangement.sheet_types) sheets.push_back({{kNoPose, type, 0}});
  for (int copy = 0; copy < problem.copies(); ++copy) {
    const Position& position = arrangement.positions[copy];
    if (position.is_placed()) sheets[position.sheet].emplace_back(position.pose, position.at.x, position.at.y);
  }
  std::map<Contents, int> seen;
  std::vector<int> firsts;
  for (Contents& sheet : sheets) {
    std::ranges::sort(sheet);
    firsts.push_back(seen.try_emplace(std::move(sheet), static_cast<int>(firsts.size())).first->second);
  }
  return firsts;
}

int count_layouts(const Problem& problem, const Arrangement& arrangement) {
  const std::vector<int> firsts = first_equal_sheets(problem, arrangement);
  return static_cast<int>(std::set(firsts.begin(), firsts.end()).size());
}

}  // namespace nestwright::nesting
