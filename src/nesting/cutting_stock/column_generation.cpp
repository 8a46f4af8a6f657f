#include "nesting/cutting_stock/column_generation.hpp"

#include "nesting/common_lines/shared_edges.hpp"
#include "nesting/ejection/sheet_packer.hpp"
#include "nesting/tuning.hpp"

namespace nestwright::nesting {
namespace {

std::vector<int> demand_of_at_least(std::span<const int> demand, int least) {
  std::vector<int> large(demand.begin(), demand.end());
  std::ranges::replace_if(large, [&](int count) { return count < least; }, 0);
  return large;
}

}  // namespace

CuttingStock::CuttingStock(Problem its_problem, int its_type, const Kernels& its_kernels, double its_layout_cost)
    : problem(std::move(its_problem)),
      type(its_type),
      kernels(its_kernels),
      layout_cost(its_layout_cost),
      line_value(problem.library->common_lines.are_sought()
                     ? kTuning.common_lines.worth / std::sqrt(sheet().x * sheet().y)
                     : 0),
      demand(problem.items.size()) {
  double mean_size = 0;
  for (const int item : problem.item_of_copy) {
    ++demand[item];
    mean_size += problem.pose(problem.items[item].poses.front()).size / problem.copies();
  }
  for (const Item& item : problem.items) {
    const Pose& pose = problem.pose(item.poses.front());
    const double area = pose.size * pose.size;
    base_values.push_back((area + kTuning.generation.box_value * (pose.box.area() - area)) / (sheet().x * sheet().y));
  }
  // Each grid has another count of columns, so that a tight fit that rounding spoils in one is found in another.
  for (const Floor floor : {Floor::kLeft, Floor::kRight, Floor::kBottom, Floor::kTop}) {
    const double across = drops_along_x(floor) ? sheet().y : sheet().x;
    const double columns = std::clamp(kTuning.skyline.columns_per_part * across / mean_size,
                                      kTuning.skyline.least_columns, kTuning.skyline.most_columns);
    const double fewer = kTuning.skyline.fewer_columns * static_cast<double>(grids.size());
    grids.emplace_back(problem, sheet(), floor, static_cast<int>(columns * (1 - fewer)));
  }
}

SharedPattern CuttingStock::pattern_of(std::vector<Piece> pieces, ThreadTables& tables) const {
  Work work = kTuning.cost.visit * std::ssize(pieces);
  double credit = 0;
  for (std::size_t i = 0; line_value > 0 && i < pieces.size(); ++i) {
    for (std::size_t k = 0; k < i; ++k) {
      credit += line_value * likely_shared_length(*problem.library, pieces[i], pieces[k], work);
    }
  }
  tables.charge(work);
  return std::make_shared<const Pattern>(std::move(pieces), std::min(credit, kTuning.common_lines.most_credit));
}

ColumnGeneration::ColumnGeneration(const CuttingStock& stock, ThreadTables& tables, const PatternPool& pool,
                                   std::span<const int> demand, int least_times, std::vector<double> values)
    : stock_(stock), tables_(tables), values_(std::move(values)), lp_(demand_of_at_least(demand, least_times), 1) {
  for (const int count : demand) supply_.push_back(count / least_times);
  for (const SharedPattern& pattern : pool.best(kTuning.generation.first_columns, values_, supply_)) add(pattern);
  tables_.charge(kTuning.cost.pattern * static_cast<Work>(pool.size()) + lp_.solve());
}

void ColumnGeneration::add(const SharedPattern& pattern) {
  std::vector<CoveringLp::Entry> entries;
  for (const auto& [item, count] : pattern->counts) {
    if (supply_[item] > 0) entries.push_back({item, std::min(count, supply_[item])});
  }
  lp_.add_column(std::move(entries), 1 - pattern->credit);
  columns_.push_back(pattern);
}

void ColumnGeneration::follow_prices() {
  for (std::size_t item = 0; item < values_.size(); ++item) {
    if (supply_[item] == 0) continue;
    const double base = stock_.base_values[item];
    const double price =
        std::clamp(lp_.prices()[item], kTuning.generation.least_price * base, kTuning.generation.most_price * base);
    const double most_change = kTuning.generation.most_change * values_[item];
    values_[item] += std::clamp(kTuning.generation.smoothing * (price - values_[item]), -most_change, most_change);
  }
}

// The pieces nearest to the floor, of a pattern that is in the solution or nearly so.
std::vector<Piece> ColumnGeneration::foot_of_good_pattern(const SkylineGrid& grid, Random& random) const {
  const std::vector<CoveringLp::Use> uses = lp_.uses();
  if (uses.empty()) return {};
  const int column = random.share() < kTuning.generation.unused_pattern ? random.below(std::ssize(columns_))
                                                                        : uses[random.below(std::ssize(uses))].column;
  std::vector<Piece> pieces = columns_[column]->pieces;
  std::ranges::stable_sort(pieces, {}, [&](const Piece& piece) { return grid.elevation(piece); });
  const double cut = kTuning.generation.most_kept * random.share();
  std::vector<int> left = supply_;
  const auto is_past = [&](const Piece& piece) { return grid.elevation(piece) > cut || --left[piece.item] < 0; };
  pieces.erase(std::ranges::find_if(pieces, is_past), pieces.end());
  return pieces;
}

bool ColumnGeneration::is_promising(const Pattern& pattern) const {
  const double value = pattern.value(values_, supply_);
  return std::ranges::all_of(lp_.uses(), [&](const CoveringLp::Use& use) {
    return value > kTuning.generation.promising * columns_[use.column]->value(values_, supply_);
  });
}

// The packer reaches what a skyline cannot: holes, the room under overhangs, and the slack that rounding leaves.
SharedPattern ColumnGeneration::squeezed(const SharedPattern& pattern, std::uint64_t seed) {
  std::vector<int> left = supply_;
  for (const auto& [item, count] : pattern->counts) left[item] -= count;
  Offer offer;
  for (int item = 0; item < std::ssize(left); ++item) {
    offer.wanted.insert(offer.wanted.end(), std::min(left[item], kTuning.generation.most_offered), item);
  }
  Problem own{stock_.problem.library, stock_.problem.items, {}, stock_.problem.sheet_types};
  SheetPacker packer(own, tables_, stock_.kernels, {stock_.type, stock_.sheet().x, pattern->pieces}, offer, values_,
                     seed, {.work = kTuning.generation.squeezing_work});
  packer.pack();
  const SheetContents found = packer.contents();
  const SharedPattern other = stock_.pattern_of(found.pieces, tables_);
  const bool is_better = other->value(values_, supply_) > pattern->value(values_, supply_);
  return is_better && is_sound(own, tables_, stock_.kernels, found) ? other : pattern;
}

SharedPattern ColumnGeneration::generate(int beam_width, Random& random) {
  follow_prices();
  std::vector<double> asked = values_;
  for (double& value : asked) value *= 1 + kTuning.generation.value_noise * (random.share() - 0.5);
  const int side = random.below(2);
  const SkylineGrid& grid = stock_.grids[side + (random.share() < kTuning.generation.sideways ? 2 : 0)];
  Knapsack knapsack{.values = asked, .supply = supply_, .line_value = stock_.line_value};
  if (random.share() > kTuning.generation.afresh) knapsack.kept = foot_of_good_pattern(grid, random);
  Packing packing = beam_search(grid, stock_.kernels, knapsack, beam_width, random);
  SharedPattern pattern = stock_.pattern_of(std::move(packing.pieces), tables_);
  if (is_promising(*pattern)) pattern = squeezed(pattern, random.next());
  add(pattern);
  tables_.charge(packing.work + lp_.solve());
  return pattern;
}

std::pair<std::vector<Piece>, double> ColumnGeneration::draw_pattern(Random& random) const {
  std::pair<std::vector<Piece>, double> drawn;
  double most = 0;
  for (const auto& [column, times] : lp_.uses()) {
    const double rank = times * (1 - kTuning.dives.choice_noise * random.share());
    if (rank <= most) continue;
    most = rank;
    drawn = {columns_[column]->pieces_within(supply_), times};
  }
  return drawn;
}

}  // namespace nestwright::nesting
