#include "nesting/cutting_stock/diver.hpp"

#include <numeric>

#include "nesting/tuning.hpp"

namespace nestwright::nesting {

Diver::Diver(const CuttingStock& stock, ThreadTables& tables, std::uint64_t seed)
    : stock_(stock), tables_(tables), random_(seed), root_values_(stock.base_values), left_(stock.demand) {
  best_.repetition = kTuning.dives.first_repetition * std::sqrt(stock.layout_cost / sheets_left());
}

void Diver::adopt(const CuttingPlan& plan) {
  if (plan.cost < best_.cost) best_ = plan;
}

// At a guess, from the values for the whole demand.
double Diver::sheets_left() const { return std::inner_product(left_.begin(), left_.end(), root_values_.begin(), 0.0); }

// How often the next pattern must be good for. Most of what is left must be wanted that often.
int Diver::least_times() const {
  for (auto times = static_cast<int>(std::min(plan_.repetition, 1.0) * sheets_left()); times > 1; times /= 2) {
    double often = 0;
    for (std::size_t item = 0; item < left_.size(); ++item) {
      if (left_[item] >= times) often += left_[item] * root_values_[item];
    }
    if (often > sheets_left() / 2) return times;
  }
  return 1;
}

// The first dives are quick, so that there is soon a plan.
int Diver::steps_per_pattern() const { return std::min(kTuning.dives.first_steps + dives_, kTuning.dives.most_steps); }

int Diver::beam_width() const {
  const double affordable =
      kTuning.dives.most_profiles_in_beam / static_cast<double>(stock_.grids.front().profiles().size() + 1);
  return static_cast<int>(
      std::max(std::min(kTuning.dives.first_width + kTuning.dives.width_growth * dives_, affordable), 1.0));
}

void Diver::begin_at_root() {
  task_ = Task::kWholeDemand;
  left_ = stock_.demand;
  generation_ = std::make_unique<ColumnGeneration>(stock_, tables_, pool_, left_, 1, root_values_);
  const double effort = std::clamp(kTuning.dives.root_effort * sheets_left(), 1.0, kTuning.dives.most_root_effort);
  steps_left_ = static_cast<int>(effort * steps_per_pattern());
}

void Diver::begin_dive() {
  root_values_ = values_;
  ++dives_;
  plan_ = {.cost = 0, .repetition = best_.repetition};
  const double change = random_.share();
  if (!best_.runs.empty()) plan_.repetition *= kTuning.dives.least_change + kTuning.dives.change * change * change;
  const double kept = random_.share() < kTuning.dives.from_best ? random_.share() : 0;
  for (const auto& [pattern, times] : std::span(best_.runs).first(std::max<std::size_t>(best_.runs.size(), 1) - 1)) {
    if (random_.share() < kept && sheets_left() > times + kTuning.dives.least_open) fix(pattern, times);
  }
  go_deeper();
}

// Sets the next task of the dive, or ends it.
void Diver::go_deeper() {
  steps_left_ = steps_per_pattern();
  if (std::ranges::max(left_) == 0) {
    adopt(plan_);
    task_ = Task::kNone;
  } else if (plan_.cost + stock_.layout_cost + kTuning.dives.optimism * sheets_left() > best_.cost) {
    task_ = Task::kNone;
  } else if (sheets_left() < kTuning.dives.last_sheet) {
    task_ = Task::kLastSheet;
    values_ = root_values_;
    last_sheet_ = stock_.pattern_of({}, tables_);
  } else {
    task_ = Task::kNextPattern;
    generation_ = std::make_unique<ColumnGeneration>(stock_, tables_, pool_, left_, least_times(), values_);
  }
}

void Diver::fix(const SharedPattern& pattern, int times) {
  for (const auto& [item, count] : pattern->counts) left_[item] -= times * count;
  plan_.runs.push_back({pattern, times});
  plan_.cost += times * (1 - pattern->credit) + stock_.layout_cost;
}

// The fractional solution is no true bound, since more patterns may be found. Near one sheet it is none at all, since
// it counts every pattern as a whole sheet.
void Diver::fix_drawn_pattern(const ColumnGeneration& generation) {
  auto [pieces, fraction] = generation.draw_pattern(random_);
  if (pieces.empty() || (generation.sheets() > kTuning.dives.least_bounded &&
                         plan_.cost + kTuning.dives.solved_optimism * generation.sheets() > best_.cost)) {
    task_ = Task::kNone;
    return;
  }
  const SharedPattern pattern = stock_.pattern_of(std::move(pieces), tables_);
  int times = std::max(static_cast<int>(fraction + random_.share() / 2), least_times());
  for (const auto& [item, count] : pattern->counts) times = std::min(times, left_[item] / count);
  fix(pattern, times);
  go_deeper();
}

// Tries to get all that is left onto so little of a sheet that the plan is the best. What stays over gains in value,
// and so goes first the next time.
void Diver::shorten_last_sheet() {
  const SkylineGrid& grid = stock_.grids.front();
  const auto end_of = [&](const Piece& piece) {
    return (piece.at.x + stock_.problem.pose(piece.pose).box.high.x) / stock_.sheet().x;
  };
  const double cost = plan_.cost + stock_.layout_cost;
  Knapsack knapsack{values_,
                    left_,
                    {},
                    std::clamp(best_.cost - cost + last_sheet_->credit - kTuning.dives.least_gain, 0.0, 1.0),
                    stock_.line_value};
  const double cut = (2 * random_.share() - 1) * knapsack.height;  // half of the tries keep nothing
  std::ranges::copy_if(last_sheet_->pieces, std::back_inserter(knapsack.kept),
                       [&](const Piece& piece) { return end_of(piece) < cut; });
  Packing packing = beam_search(grid, stock_.kernels, knapsack, beam_width(), random_);
  tables_.charge(packing.work);
  const SharedPattern found = stock_.pattern_of(std::move(packing.pieces), tables_);
  if (found->value(values_, left_) >= last_sheet_->value(values_, left_)) last_sheet_ = found;
  std::vector<int> over = left_;
  for (const auto& [item, count] : found->counts) over[item] -= count;
  for (std::size_t item = 0; item < over.size(); ++item) {
    values_[item] *= over[item] > 0 ? kTuning.dives.value_growth : 1;
  }
  if (std::ranges::max(over) > 0) return;
  CuttingPlan whole = plan_;
  whole.runs.push_back({found, 1});
  whole.cost = cost + end_of(std::ranges::max(found->pieces, {}, end_of)) - found->credit;
  if (whole.cost < best_.cost) steps_left_ = steps_per_pattern();
  adopt(whole);
}

void Diver::step() {
  tables_.charge(kTuning.cost.beam);
  if (pool_.size() > 2 * kTuning.dives.pool_size) pool_.keep_best(kTuning.dives.pool_size, root_values_, stock_.demand);
  if (task_ == Task::kNone) begin_at_root();
  if (task_ == Task::kLastSheet) {
    shorten_last_sheet();
  } else {
    const SharedPattern pattern = generation_->generate(beam_width(), random_);
    values_ = generation_->values();
    if (pool_.add(pattern)) unshared_.push_back(pattern);
  }
  if (--steps_left_ > 0) return;
  if (task_ == Task::kWholeDemand) {
    begin_dive();
  } else if (task_ == Task::kNextPattern) {
    fix_drawn_pattern(*generation_);
  } else if (!last_sheet_->pieces.empty() && plan_.cost + 1 < best_.cost) {  // it was not the last after all
    fix(last_sheet_, 1);
    go_deeper();
  } else {
    task_ = Task::kNone;
  }
}

}  // namespace nestwright::nesting
