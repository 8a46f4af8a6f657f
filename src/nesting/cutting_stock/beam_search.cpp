#include "nesting/cutting_stock/beam_search.hpp"

#include <cassert>
#include <memory_resource>
#include <tuple>

#include "nesting/common_lines/shared_edges.hpp"
#include "nesting/tables/flat_map.hpp"
#include "nesting/tuning.hpp"

namespace nestwright::nesting {
namespace {

// It keeps the sum of a height and the level within 16 bits.
constexpr double kMostLevel = 1000;
// In sheets. It bounds the count of stages.
constexpr double kLeastTypical = 1e-3;
// Sums of the same values differ by less than this.
constexpr double kValueRounding = 1e-12;

class BeamSearch {
 public:
  BeamSearch(const SkylineGrid& grid, const Kernels& kernels, const Knapsack& knapsack, int width, Random& random)
      : grid_(grid),
        kernels_(kernels),
        knapsack_(knapsack),
        width_(width),
        random_(random),
        columns_(grid.columns()),
        ceiling_(static_cast<Height>(knapsack.height * SkylineGrid::kCeiling)),
        per_cell_(1.0 / columns_ / SkylineGrid::kCeiling),
        peaks_(static_cast<std::size_t>(grid.peak_rows()) * grid.peak_stride()),
        scratch_(3 * static_cast<std::size_t>(grid.peak_stride())),
        sums_(columns_ + 1) {
    const std::vector<Height> skyline = grid.skyline_of(knapsack.kept);
    Node root{{}, {skyline.begin(), skyline.end()}, {knapsack.supply.begin(), knapsack.supply.end()}};
    for (const Piece& piece : knapsack.kept) --root.supply[piece.item];
    root.top = std::ranges::max(root.skyline);
    choose_profiles(root.supply);
    nodes_.push_back(std::move(root));
  }

  Packing run() {
    if (!profiles_.empty()) expand(0, assess(nodes_.front().skyline).valley, 0);
    for (std::size_t stage = 0; stage < stages_.size(); ++stage) advance(stage);
    Packing packing{knapsack_.kept, work_};
    for (Drop drop = best_; drop.parent >= 0; drop = nodes_[drop.parent].drop) {
      packing.pieces.push_back(piece_of(drop));
    }
    return packing;
  }

 private:
  // A layout, as one more copy on an earlier one.
  struct Drop {
    double waste = 0;  // in sheets: the area under the skyline, less the value
    const Profile* profile = nullptr;
    int parent = -1;
    std::int16_t column = 0;
    Height height = 0;

    bool operator<(const Drop& other) const { return waste < other.waste; }
  };
  // A layout that goes on.
  struct Node {
    Drop drop;
    std::pmr::vector<Height> skyline;
    std::pmr::vector<int> supply;
    double value = 0;
    std::uint64_t items = 0;   // a hash of what it holds, in any order
    std::uint64_t places = 0;  // and of roughly where
    int top = 0;               // of the skyline
    Piece piece{};             // that of the drop
  };
  // The layouts that cover about the same area.
  struct Stage {
    std::vector<Drop> drops;
    double bar = kInfinity;  // layouts with more waste are sure to be dropped
  };
  struct Finalist {
    Drop drop;
    double value;  // with that of its common lines, which only finalists are measured for
    int valley;
  };
  struct Outlook {
    double area;  // in sheets, that is used or of no more use
    int valley;   // a column of the lowest one
  };

  // Takes the profiles that may be placed. The other settings go by their typical size, and vary from run to run.
  void choose_profiles(std::span<const int> supply) {
    double value = 0;
    double square = 0;
    narrowest_ = columns_;
    for (const Profile& profile : grid_.profiles()) {
      if (supply[profile.item] <= 0) continue;
      profiles_.push_back(&profile);
      narrowest_ = std::min(narrowest_, profile.columns());
      value += knapsack_.values[profile.item] * supply[profile.item];
      square += knapsack_.values[profile.item] * knapsack_.values[profile.item] * supply[profile.item];
    }
    if (profiles_.empty()) return;
    typical_ = std::clamp(square / value, kLeastTypical, 1.0);
    const Point unit = grid_.unit();
    const double size = std::sqrt(typical_ / per_cell_ * unit.x * unit.y);
    const auto varied = [&](double share) {
      return share * size * (1 + kTuning.beam.variation * (random_.share() - 0.5));
    };
    narrowest_ = std::clamp(static_cast<int>(varied(kTuning.beam.narrowest) / unit.x), narrowest_, columns_);
    headroom_ = varied(kTuning.beam.headroom) / unit.y;
    likeness_ = {std::max(kTuning.beam.likeness * size / unit.x, 1.0),
                 std::max(kTuning.beam.likeness * size / unit.y, 1.0)};
    level_ = static_cast<Height>(std::min(kTuning.beam.level * size / unit.y, kMostLevel));
  }

  double value_of(const Drop& drop) const { return nodes_[drop.parent].value + knapsack_.values[drop.profile->item]; }
  std::uint64_t items_of(const Drop& drop) const {
    return nodes_[drop.parent].items + Random(drop.profile->item).next();
  }
  std::uint64_t places_of(const Drop& drop) const {
    std::uint64_t key = drop.profile->item;
    for (const int each : {drop.profile->columns(), static_cast<int>(drop.column / likeness_.x),
                           static_cast<int>(drop.height / likeness_.y)}) {
      key = key << 16U | static_cast<std::uint64_t>(each);
    }
    return nodes_[drop.parent].places + Random(key).next();
  }
  Piece piece_of(const Drop& drop) const { return grid_.piece_at(*drop.profile, drop.column, drop.height); }
  // The value of the common lines that the drop adds.
  double line_value_of(const Drop& drop) {
    if (knapsack_.line_value == 0) return 0;
    const Piece piece = piece_of(drop);
    double line = 0;
    for (const Piece& other : knapsack_.kept) line += likely_shared_length(grid_.library(), piece, other, work_);
    for (int node = drop.parent; node > 0; node = nodes_[node].drop.parent) {
      line += likely_shared_length(grid_.library(), piece, nodes_[node].piece, work_);
    }
    return knapsack_.line_value * line;
  }
  void draw(const Drop& drop, std::pmr::vector<Height>& skyline) const {
    skyline = nodes_[drop.parent].skyline;
    std::ranges::transform(drop.profile->tops, skyline.begin() + drop.column,
                           [&](Height top) { return static_cast<Height>(top + drop.height); });
  }

  // Valleys that are too narrow for any copy count as filled, and so does the last bit under the ceiling. The filling
  // is a closing, in the words of mathematical morphology.
  Outlook assess(std::span<const Height> skyline) {
    work_ += kTuning.cost.outlook + columns_ / 2;
    const int pad = narrowest_ - 1;
    Height* const closed = scratch_.data();
    Height* const peaks = closed + pad;
    std::ranges::copy(skyline, peaks);
    for (int span = 1; span < narrowest_; span += std::min(span, narrowest_ - span)) {
      kernels_.highest_of_two(peaks, peaks, std::min(span, narrowest_ - span), columns_);
    }
    // The lowest of those peaks is found as the highest of their negatives.
    for (int column = 0; column < columns_ - pad; ++column) peaks[column] = static_cast<Height>(-peaks[column]);
    std::fill_n(closed, pad, -SkylineGrid::kCeiling);
    std::fill_n(closed + columns_, pad, -SkylineGrid::kCeiling);
    for (int span = 1; span < narrowest_; span += std::min(span, narrowest_ - span)) {
      kernels_.highest_of_two(closed, closed, std::min(span, narrowest_ - span), columns_ + pad);
    }
    const auto last_useful = static_cast<Height>(std::max(ceiling_ - headroom_, 0.0));
    int sum = 0;
    Height lowest = SkylineGrid::kCeiling;
    for (int column = 0; column < columns_; ++column) {
      const auto height = static_cast<Height>(-closed[column]);
      sum += height > last_useful ? ceiling_ : height;
      lowest = std::min(lowest, height);
    }
    return {sum * per_cell_, static_cast<int>(std::find(closed, closed + columns_, -lowest) - closed) + pad / 2};
  }

  // Lets the best layouts of a stage go on. Only a few of them may hold the same copies, or they would all be alike.
  void advance(std::size_t stage) {
    std::vector<Drop> drops = std::move(stages_[stage].drops);
    std::ranges::sort(drops, std::less{});
    work_ += kTuning.cost.sorted_drop * std::ssize(drops);
    std::vector<Finalist> finalists;
    std::vector<std::uint64_t> contents;
    finalists.reserve(kTuning.beam.finalists * width_);
    contents.reserve(finalists.capacity());
    for (Drop drop : drops) {
      if (std::ssize(finalists) >= kTuning.beam.finalists * width_) break;
      bool is_new = false;
      seen_.find_or_add(places_of(drop) >> 1U, [&] { return is_new = true; });
      if (!is_new || std::ranges::count(contents, items_of(drop)) >= kTuning.beam.most_alike) continue;
      contents.push_back(items_of(drop));
      draw(drop, trial_);
      const Outlook outlook = assess(trial_);
      const double value = value_of(drop) + line_value_of(drop);
      drop.waste = outlook.area - value;
      finalists.push_back({drop, value, outlook.valley});
    }
    std::ranges::stable_sort(finalists, std::less{}, &Finalist::drop);
    finalists.resize(std::min<std::size_t>(finalists.size(), width_));
    for (const auto& [drop, value, valley] : finalists) {
      Node node{drop,
                std::pmr::vector<Height>(&memory_),
                {nodes_[drop.parent].supply, &memory_},
                value,
                items_of(drop),
                places_of(drop)};
      draw(drop, node.skyline);
      node.top = std::max(nodes_[drop.parent].top, drop.height + drop.profile->height);
      node.piece = piece_of(drop);
      --node.supply[drop.profile->item];
      nodes_.push_back(std::move(node));
      expand(static_cast<int>(nodes_.size()) - 1, valley, stage + 1);
    }
  }

  // Drops each profile over the valley or, if none fits there, anywhere.
  void expand(int parent, int valley, std::size_t first_stage) {
    const std::span<const Height> skyline = nodes_[parent].skyline;
    std::ranges::copy(skyline, peaks_.begin());
    for (int row = 1; row < grid_.peak_rows(); ++row) {
      Height* const to = &peaks_[static_cast<std::size_t>(row) * grid_.peak_stride()];
      kernels_.highest_of_two(to, to - grid_.peak_stride(), 1 << (row - 1), columns_ - (1 << row) + 1);
    }
    for (int column = 0; column < columns_; ++column) sums_[column + 1] = sums_[column] + skyline[column];
    work_ += columns_;
    bool has_fitted = false;
    for (const Profile* profile : profiles_) {
      has_fitted |= drop_between(parent, *profile, valley - profile->columns() + 1, valley, first_stage);
    }
    if (has_fitted) return;
    for (const Profile* profile : profiles_) drop_between(parent, *profile, 0, columns_, first_stage);
  }

  // Where the lowest place is a level stretch, the profile is tried at both ends of it. Returns whether it fits.
  bool drop_between(int parent, const Profile& profile, int first, int last, std::size_t first_stage) {
    if (nodes_[parent].supply[profile.item] <= 0) return false;
    first = std::max(first, 0);
    const int count = std::min(last, columns_ - profile.columns()) - first + 1;
    assert(count > 0);
    Height* const heights = scratch_.data();
    const Landing landing = kernels_.landing(&peaks_[first], profile.feet, count, level_, heights);
    work_ += kTuning.cost.drop + std::ssize(profile.feet) * (1 + count / kHeightBlock) / 2;
    bool has_fitted = false;
    for (const int place : {landing.first, landing.last}) {
      if (heights[place] + profile.height > ceiling_) continue;
      offer({0, &profile, parent, static_cast<std::int16_t>(first + place), heights[place]}, first_stage);
      has_fitted = true;
      if (landing.first == landing.last) break;
    }
    return has_fitted;
  }

  // Notes a new layout. Its waste gets some noise, so that each run finds other layouts.
  void offer(Drop drop, std::size_t first_stage) {
    const int columns = drop.profile->columns();
    const double area = per_cell_ * (sums_.back() - (sums_[drop.column + columns] - sums_[drop.column]) +
                                     drop.height * columns + drop.profile->top_sum);
    const double value = value_of(drop);
    if (value > best_value_ - kValueRounding) {
      const int top = std::max(nodes_[drop.parent].top, drop.height + drop.profile->height);
      if (value > best_value_ + kValueRounding || top < best_top_) {
        std::tie(best_, best_value_, best_top_) = std::tuple(drop, value, top);
      }
    }
    drop.waste = area - value + kTuning.beam.waste_noise * typical_ * random_.share();
    const auto number = std::max(first_stage, static_cast<std::size_t>(kTuning.beam.stages_per_copy * area / typical_));
    if (number >= stages_.size()) stages_.resize(number + 1);
    Stage& stage = stages_[number];
    if (drop.waste >= stage.bar) return;
    const int kept = kTuning.beam.kept * width_;
    stage.drops.reserve(2 * kept);
    stage.drops.push_back(drop);
    if (std::ssize(stage.drops) < 2 * kept) return;
    std::ranges::nth_element(stage.drops, stage.drops.begin() + kept, std::less{});
    stage.bar = stage.drops[kept].waste;
    stage.drops.resize(kept);
  }

  const SkylineGrid& grid_;
  const Kernels& kernels_;
  const Knapsack& knapsack_;
  int width_;
  Random& random_;
  int columns_;
  Height ceiling_;
  double per_cell_;  // the area, in sheets, of one column for one unit of height

  std::vector<const Profile*> profiles_;
  double typical_ = 1;   // the value of a typical copy
  int narrowest_ = 1;    // the columns that a valley needs to be of use
  double headroom_ = 0;  // and the height that it needs
  Point likeness_;       // places that are closer than about this count as the same
  Height level_ = 0;     // and so do heights, when a profile lands

  std::pmr::monotonic_buffer_resource memory_;  // of the nodes; in a browser the threads queue for malloc
  std::vector<Node> nodes_;
  std::vector<Stage> stages_;
  FlatMap<bool> seen_;
  Drop best_;
  double best_value_ = 0;
  int best_top_ = 0;
  Work work_ = 0;

  std::vector<Height> peaks_;
  std::vector<Height> scratch_;
  std::pmr::vector<Height> trial_;
  std::vector<int> sums_;  // of the skyline, up to each column
};

}  // namespace

Packing beam_search(const SkylineGrid& grid, const Kernels& kernels, const Knapsack& knapsack, int width,
                    Random& random) {
  return BeamSearch(grid, kernels, knapsack, width, random).run();
}

}  // namespace nestwright::nesting
