#include "nesting/stages.hpp"

#include <memory>

#include "nesting/common_lines/edge_joiner.hpp"
#include "nesting/long_order.hpp"
#include "nesting/portfolio.hpp"
#include "nesting/problem/subproblem.hpp"
#include "nesting/tuning.hpp"

namespace nestwright::nesting {
namespace {

// The largest copies, which are searched alone for as long as the others fit in their gaps. They may be all copies.
struct Focus {
  Focus(const Problem& whole, const Arrangement& from, int count, Workers& workers, const Budget& budget,
        const Portfolio::Records& records)
      : problem(largest_copies(whole, count)),
        portfolio(problem, workers, budget, records),
        best(restricted(problem, from)) {}

  Problem problem;
  Portfolio portfolio;
  Arrangement best;
};

class Stages {
 public:
  Stages(const Problem& problem, Workers& workers, Starts& starts, Budget& budget, const StagePlan& plan)
      : problem_(problem), workers_(workers), starts_(starts), budget_(budget), plan_(plan) {}

  Arrangement run() {
    if (problem_.copies() == 0) return starts_.best();
    starts_.try_slabs(workers_, false);
    if (starts_.needs_exact_places()) {
      const bool essential = !score_of(problem_, starts_.best()).is_complete();
      starts_.try_bottom_left(essential ? budget_.last_resort()
                                        : budget_.limit(kTuning.starts.placer_time, kTuning.starts.placer_work));
    } else if (std::optional<Arrangement> repeated =
                   nest_long_order(problem_, workers_, starts_.best(), budget_, plan_)) {
      return *repeated;
    }
    starts_.try_patterns(plan_.usable_strip);
    search_all_angles(plan_.time_share);
    return starts_.best();
  }

 private:
  void search_all_angles(double time_share) {
    if (!problem_.turns_freely()) {
      search(time_share, plan_.work, false);
    } else if (budget_.run().seconds) {
      starts_.try_slabs(workers_, true);
      search(time_share, plan_.work, true);
    } else {  // the first search is the one that quarter turns would get, so the second can only gain on that
      search(1 / (1 + kTuning.stages.turning_work), plan_.work, false);
      starts_.try_slabs(workers_, true);
      search(1, kTuning.stages.turning_work * plan_.work, true);
    }
  }

  // Improves the best start, one slice of the budget at a time. Places in the budget are shares of it, from 0 to 1.
  void search(double time_share, double work, bool turns) {
    if (!can_gain()) return;
    const auto size = static_cast<double>(std::max<Work>(budget_.limit(time_share, work).size(), 1));
    const double fine_from = std::min(kTuning.stages.fine_from, kTuning.stages.most_before_fine / size);
    const double last_from = 1 - kTuning.stages.slice;
    focus_first();
    double done = 0;
    while (done < 1 && can_gain()) {
      // A long run begins with short slices, so that it too has a good result soon.
      double end = done + std::min(kTuning.stages.slice,
                                   std::max(kTuning.stages.first_slice / size, kTuning.stages.slice_growth * done));
      // The end of a slice cuts an attempt short, so slices are joined while there is nothing to choose.
      if (has_no_choice()) end = std::max(end, done < fine_from ? fine_from : last_from);
      if (end > last_from - kTuning.stages.slice / 2) end = done < last_from ? last_from : 1;
      const bool is_fine = done >= fine_from || has_few_in_focus();
      const Turning turning = is_fine ? Turning::kFine : Turning::kCoarse;
      search_slice(turns && done >= fine_from ? "turning" : "search",
                   {.turning = turns ? turning : Turning::kNone, .done_before = done, .done_after = end},
                   std::min(time_share * (end - done) / (1 - time_share * done), 1.0), work * (end - done));
      done = end;
    }
  }

  // The slice gets that share of the time that is left, or so much work.
  void search_slice(std::string_view phase, const Stretch& stretch, double time_share, double work) {
    // Only the shrink search closes the last small gaps.
    const Method method = stretch.done_after == 1 ? Method::kShrink : focus_->portfolio.choose(focus_->best);
    budget_.keep_back(std::chrono::nanoseconds(workers_.cache().bytes() * kTuning.tables.freeing_ns_per_byte));
    SearchPlan plan = budget_.plan(phase, time_share, work);
    plan.stretch = stretch;
    if (is_whole()) {
      focus_->best = focus_->portfolio.improve(method, focus_->best, plan);
      starts_.keep(focus_->best);
    } else {
      search_largest(method, std::move(plan));
    }
  }

  bool has_no_choice() const {
    return is_whole() && score_of(problem_, focus_->best).is_complete() &&
           focus_->portfolio.suited(focus_->best).size() == 1;
  }
  bool is_whole() const { return focus_->problem.copies() == problem_.copies(); }
  bool has_few_in_focus() const { return focus_->problem.copies() <= kTuning.stages.few_deciding * problem_.copies(); }

  bool can_gain() const {
    const Arrangement& best = starts_.best();
    return best.sheets() > 0 && !budget_.limit(1, 0).is_reached(0) &&
           (!score_of(problem_, best).is_complete() || stock_length(problem_, best) > least_stock_length(problem_));
  }

  void focus_on(int at_least, double share) {
    const int count = deciding_copies(problem_, starts_.best(), at_least, share);
    focus_ = std::make_unique<Focus>(problem_, starts_.best(), count, workers_, budget_,
                                     focus_ ? focus_->portfolio.records() : Portfolio::Records{});
  }

  // The search on boxes and cutting stock have to begin anew whenever the focus widens. Small boxes do not slow the
  // one, and the other leaves small copies out by itself. A few deciding copies stay alone, since they need fine angles
  // at once.
  void focus_first() {
    focus_on(problem_.copies(), 1);
    const std::vector<Method> methods = focus_->portfolio.suited(focus_->best);
    if (methods.front() == Method::kBoxes) return;
    focus_on(1, kTuning.stages.first_deciding);
    if (has_few_in_focus() || std::ranges::count(methods, Method::kCuttingStock) == 0) return;
    const int large = CuttingStockSearch::large_copies(problem_);
    if (focus_->problem.copies() >= kTuning.stages.nearly_all_large * large) {
      focus_on(large, kTuning.stages.first_deciding);
    }
  }

  // One slice on the largest copies alone. If the others then no longer fit in their gaps, the focus widens.
  void search_largest(Method method, SearchPlan plan) {
    const Problem& largest = focus_->problem;
    plan.on_better = {};
    if (plan.on_round) {
      plan.on_round = [&, report = plan.on_round](const Arrangement&, double done) { report(starts_.best(), done); };
    }
    // A few copies that decide the count of sheets are worth a short search even for a first nest.
    if (has_few_in_focus()) plan.limit.work = std::max(plan.limit.work, kTuning.stages.least_work);
    Arrangement found = focus_->portfolio.improve(method, focus_->best, plan);
    if (score_of(largest, found) < score_of(largest, focus_->best)) {
      focus_->best = found;
      found.positions.resize(problem_.copies());
      starts_.try_completing("large first", workers_, found, plan.stretch.turning != Turning::kNone);
    }
    if (stock_length(problem_, starts_.best()) > kTuning.stages.fits_in_gaps * stock_length(largest, focus_->best)) {
      focus_on(largest.copies() + 1, kTuning.stages.deciding);
    }
  }

  const Problem& problem_;
  Workers& workers_;
  Starts& starts_;
  Budget& budget_;
  StagePlan plan_;
  std::unique_ptr<Focus> focus_;
};

}  // namespace

StagePlan StagePlan::take(double share) {
  const StagePlan part{usable_strip, share * work, share * time_share, is_part};
  work -= part.work;
  if (part.time_share < 1) time_share = (time_share - part.time_share) / (1 - part.time_share);
  return part;
}

Arrangement nest_densely(const Problem& problem, Workers& workers, Starts& starts, Budget& budget,
                         const StagePlan& plan) {
  return Stages(problem, workers, starts, budget, plan).run();
}

Arrangement run_stages(const Problem& problem, Workers& workers, Starts& starts, Budget& budget, StagePlan plan) {
  if (!problem.library->common_lines.are_sought()) return nest_densely(problem, workers, starts, budget, plan);
  StagePlan searching = plan.take(1 - kTuning.common_lines.share);
  searching.work += plan.work;  // without a time, the last stage comes on top of the whole search
  const Arrangement dense = nest_densely(problem, workers, starts, budget, searching);
  budget.report("common lines", dense);
  const Limit limit = budget.limit(plan.time_share, kTuning.common_lines.work * searching.work);
  return with_common_lines(problem, workers, budget.kernels(), dense, budget.run().seed, limit);
}

}  // namespace nestwright::nesting
