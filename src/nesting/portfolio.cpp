#include "nesting/portfolio.hpp"

#include "nesting/placing/box_packer.hpp"
#include "nesting/tuning.hpp"

namespace nestwright::nesting {
namespace {

// A placed copy or a lower price counts above all length, and so is a large gain even if no length was saved.
double gain_between(const Score& before, const Score& after) {
  const double saved = std::max(1 - after.area / before.area, 0.0);
  const bool is_leap = after.unplaced < before.unplaced || after.price < before.price;
  return is_leap ? std::max(saved, kTuning.portfolio.leap) : saved;
}

}  // namespace

Portfolio::Portfolio(const Problem& problem, Workers& workers, const Budget& budget, const Records& records)
    : problem_(problem),
      workers_(workers),
      kernels_(budget.kernels()),
      seed_(budget.run().seed),
      ejection_(problem, workers, budget.kernels(), seed_),
      shrink_(problem, workers, budget.kernels(), seed_),
      part_area_(problem.area()),
      records_(records) {
  for (const int item : problem.item_of_copy) box_area_ += problem.pose(problem.items[item].poses.front()).box.area();
}

std::vector<Method> Portfolio::suited(const Arrangement& best) const {
  const Score score = score_of(problem_, best);
  std::vector<Method> methods;
  if (score.is_complete() && problem_.has_only_plain_sheets() &&
      box_area_ - part_area_ <= kTuning.portfolio.most_box_waste * (score.area - part_area_)) {
    methods.push_back(Method::kBoxes);
  }
  if (score.is_complete() && best.sheets() > 1) methods.push_back(Method::kEjection);
  if (CuttingStockSearch::suits(problem_, best)) methods.push_back(Method::kCuttingStock);
  methods.push_back(Method::kShrink);
  return methods;
}

double Portfolio::chance_of(Method method) const {
  if (method == Method::kBoxes) return kTuning.portfolio.box_chance;
  return method == Method::kCuttingStock && is_cutting_stock_promising_ ? kTuning.portfolio.cutting_stock_chance
                                                                        : kTuning.portfolio.chance;
}

// In the long run a method's share of the slices goes by its own gain, plus a part of the gain of all. So one that has
// gained nothing still gets another chance.
Method Portfolio::choose(const Arrangement& best) const {
  double all = std::numeric_limits<float>::min();
  for (const Record& record : records_) all += record.gain;
  return std::ranges::min(suited(best), {}, [&](Method method) {
    const Record& record = records_[static_cast<std::size_t>(method)];
    return record.slices / (record.gain + chance_of(method) * all);
  });
}

// The search on boxes cannot go on from true shapes, so it keeps to its own results.
Arrangement Portfolio::repacked(const Arrangement& best, const SearchPlan& plan) {
  if (!boxes_) {
    const Arrangement start = pack_boxes(problem_, all_unplaced(problem_), best.sheet_types.front(), false);
    if (!score_of(problem_, start).is_complete()) {
      box_area_ = kInfinity;
      return best;
    }
    boxes_.emplace(problem_, workers_, start, seed_);
  }
  return better_of(best, boxes_->improve(plan.limit), plan);
}

Arrangement Portfolio::replanned(const Arrangement& best, const SearchPlan& plan) {
  if (!cutting_stock_) cutting_stock_.emplace(problem_, best.sheet_types.front(), workers_, kernels_, 0, seed_);
  cutting_stock_->learn_from(best);
  const auto report = [&](double done) {
    if (plan.on_round) plan.on_round(best, done);
  };
  std::optional<Arrangement> found = cutting_stock_->search(plan.limit, report);
  if (found) cutting_stock_area_ = score_of(problem_, *found).area;
  const double area = score_of(problem_, best).area;
  has_cutting_stock_won_ = has_cutting_stock_won_ || cutting_stock_area_ < area;
  is_cutting_stock_promising_ = cutting_stock_area_ < kTuning.portfolio.close * area &&
                                (has_cutting_stock_won_ || ++cutting_stock_trials_ < kTuning.portfolio.trial_slices);
  return better_of(best, std::move(found), plan);
}

// Ends the slice of a method that does not go on from the best.
Arrangement Portfolio::better_of(const Arrangement& best, std::optional<Arrangement> found,
                                 const SearchPlan& plan) const {
  if (!found || !(score_of(problem_, *found) < score_of(problem_, best))) {
    found = best;
  } else if (plan.on_better) {
    plan.on_better(*found);
  }
  if (plan.on_round) plan.on_round(*found, 1);
  return *std::move(found);
}

Arrangement Portfolio::improve(Method method, const Arrangement& best, const SearchPlan& plan) {
  Arrangement found;
  if (method == Method::kBoxes) found = repacked(best, plan);
  if (method == Method::kCuttingStock) found = replanned(best, plan);
  if (method == Method::kEjection) found = ejection_.improve(best, plan);
  if (method == Method::kShrink) found = shrink_.improve(best, plan);
  for (Record& record : records_) {
    record.gain *= kTuning.portfolio.gain_fade;
    record.slices *= kTuning.portfolio.slice_fade;
  }
  Record& record = records_[static_cast<std::size_t>(method)];
  record.gain += gain_between(score_of(problem_, best), score_of(problem_, found));
  ++record.slices;
  return found;
}

}  // namespace nestwright::nesting
