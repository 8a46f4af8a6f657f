#include "nestwright/nesting/placing/box_packer.hpp"

#include <utility>

#include "nestwright/nesting/placing/rack.hpp"

namespace nestwright::nesting {
namespace {

// These keep the time in proportion to the count of copies.
constexpr std::size_t kMostGaps = 64;
constexpr int kOpenSheets = 64;

// The largest free rectangles of a sheet, which may overlap each other (Jylanki 2010, "maximal rectangles").
class Gaps {
 public:
  explicit Gaps(Point sheet) : gaps_{{{}, sheet}} {}

  // Where a box of this size lies farthest to the left.
  std::optional<Box> find(Point size) const {
    std::optional<Box> best;
    for (const Box& gap : gaps_) {
      if (size.x > gap.size().x + kTouching || size.y > gap.size().y + kTouching) continue;
      if (!best || std::pair(gap.low.x, gap.low.y) < std::pair(best->low.x, best->low.y)) {
        best = {gap.low, gap.low + size};
      }
    }
    return best;
  }

  void take(const Box& box) {
    std::vector<Box> pieces;
    std::erase_if(gaps_, [&](const Box& gap) {
      if (!gap.meets(box.grown(-0.5))) return false;
      pieces.insert(pieces.end(), {{gap.low, {box.low.x, gap.high.y}},
                                   {gap.low, {gap.high.x, box.low.y}},
                                   {{box.high.x, gap.low.y}, gap.high},
                                   {{gap.low.x, box.high.y}, gap.high}});
      return true;
    });
    std::erase_if(pieces, [](const Box& piece) { return std::min(piece.size().x, piece.size().y) <= kTouching; });
    std::ranges::stable_sort(pieces, std::greater{}, &Box::area);
    for (const Box& piece : pieces) {
      if (std::ranges::none_of(gaps_, [&](const Box& gap) { return gap.holds(piece); })) gaps_.push_back(piece);
    }
    while (gaps_.size() > kMostGaps) gaps_.erase(std::ranges::min_element(gaps_, {}, keep_score));
  }

 private:
  // A strip's full width beyond the last box must never be dropped, since only there does every pose fit.
  static double keep_score(const Box& gap) {
    return gap.high.x == kInfinity ? kGridExtent * kGridExtent * gap.size().y : gap.area();
  }

  std::vector<Box> gaps_;
};

Gaps gaps_of(const Problem& problem, int blank) {
  Gaps gaps(problem.blanks[blank].size);
  for (const Spot& fixture : problem.blanks[blank].fixtures) {
    gaps.take(problem.pose(fixture.pose).box.moved(fixture.at));
  }
  return gaps;
}

// Takes the room if there is any.
std::optional<Spot> place(const Problem& problem, const Kind& kind, Gaps& gaps, int sheet) {
  std::optional<Spot> spot;
  Box best{{}, {kInfinity, kInfinity}};
  for (const int pose : kind.poses) {
    const Box& box = problem.pose(pose).box;
    if (const std::optional<Box> found = gaps.find(box.size()); found && found->high.x < best.high.x) {
      best = *found;
      spot = {pose, sheet, best.low - box.low};
    }
  }
  if (spot) gaps.take(best);
  return spot;
}

}  // namespace

Arrangement pack_boxes(const Problem& problem, Arrangement arrangement, std::optional<int> preferred_blank,
                       bool by_priority) {
  const std::vector<int> waiting = waiting_copies(problem, arrangement, by_priority);
  if (waiting.empty()) return trimmed(problem, std::move(arrangement));
  std::vector<Gaps> fresh;
  for (int blank = 0; blank < std::ssize(problem.blanks); ++blank) fresh.push_back(gaps_of(problem, blank));
  std::vector<Gaps> sheets;
  for (const int blank : arrangement.blanks) sheets.push_back(fresh[blank]);
  for (const Spot& spot : arrangement.spots) {
    if (spot.is_placed()) sheets[spot.sheet].take(problem.pose(spot.pose).box.moved(spot.at));
  }
  Rack rack(problem, arrangement.blanks, preferred_blank);
  int sheet = 0;
  int last_kind = -1;
  for (const int copy : waiting) {
    if (std::exchange(last_kind, problem.kind_of_copy[copy]) != problem.kind_of_copy[copy]) {
      sheet = std::max(0, arrangement.sheets() - kOpenSheets);
    }
    std::optional<Spot> spot;
    while (sheet < arrangement.sheets() && !(spot = place(problem, problem.kind_of(copy), sheets[sheet], sheet))) {
      ++sheet;
    }
    if (!spot) {
      rack.take([&](int blank) {
        Gaps gaps = fresh[blank];
        spot = place(problem, problem.kind_of(copy), gaps, sheet);
        if (!spot) return false;
        sheets.push_back(std::move(gaps));
        arrangement.blanks.push_back(blank);
        return true;
      });
    }
    if (spot) arrangement.spots[copy] = *spot;
  }
  return trimmed(problem, std::move(arrangement));
}

}  // namespace nestwright::nesting
