#include "nesting/stages.hpp"

#include <memory>

#include "nesting/common_lines/edge_joiner.hpp"
#include "nesting/patterns/batches.hpp"
#include "nesting/portfolio.hpp"
#include "nesting/problem/subproblem.hpp"
#include "nesting/tuning.hpp"

namespace nestwright::nesting {
namespace {

// The largest copies, which are searched alone for as long as the others fit in their gaps. They may be all copies.
struct Focus {
  Focus(const Problem& whole, const Arrangement& from, int count, Workers& workers, const Budget& budget)
      : problem(largest_copies(whole, count)), portfolio(problem, workers, budget), best(restricted(problem, from)) {}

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
    } else if (std::optional<Arrangement> repeated = in_batches()) {
      return *repeated;
    }
    starts_.try_patterns(plan_.usable_strip);
    const bool joins = problem_.library->common_lines.are_sought();
    const double kept_back = joins ? kTuning.common_lines.share : 0;
    search_all_angles(plan_.time_share * (1 - kept_back));
    if (!joins) return starts_.best();
    budget_.report("common lines", starts_.best());
    const Limit limit = budget_.limit(plan_.time_share, kept_back * plan_.work);
    return with_common_lines(problem_, workers_, budget_.kernels(), starts_.best(), budget_.run().seed, limit);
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
    focus_on(problem_.copies(), 1);
    // Small boxes do not slow the search on boxes, which would have to begin anew whenever the focus widened.
    if (focus_->portfolio.suited(focus_->best).front() != Method::kBoxes) focus_on(1, kTuning.stages.first_deciding);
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
    focus_ = std::make_unique<Focus>(problem_, starts_.best(), count, workers_, budget_);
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

  // Runs all stages on a subproblem, with that share of what is left of the budget.
  Arrangement solved(const Problem& subproblem, double share) {
    Budget part = budget_.part(share * plan_.time_share, starts_.best());
    const StagePlan plan{plan_.usable_strip, share * plan_.work};
    plan_.work -= plan.work;
    Starts starts(subproblem, workers_.cache(), all_unplaced(subproblem), part);
    return Stages(subproblem, workers_, starts, part, plan).run();
  }

  // Nests one batch well, repeats its full sheets, and nests the copies that remain. Returns nothing if the order is
  // best left whole.
  std::optional<Arrangement> in_batches() {
    const int batches = batch_count(problem_, starts_.best().sheets(), budget_.run().layout_cost);
    if (batches == 1) return std::nullopt;
    Arrangement made = all_unplaced(problem_);
    Problem batch = subproblem_of(problem_, made, batch_of(problem_, batches));
    // The batch gets its share of the stock, rounded up. So the last repeats may find that the stock has run out.
    for (SheetType& type : batch.sheet_types) type.count = (type.count - 1) / batches + 1;
    Arrangement full = solved(batch, kTuning.batches.batch_share);
    if (full.sheets() > 0 &&
        full.last_length < kTuning.batches.full * batch.sheet_types[full.sheet_types.back()].size.x) {
      full = without_last_sheet(batch, std::move(full));
    }
    if (full.sheets() == 0) return std::nullopt;
    int times = batches;
    for (const int type : full.sheet_types) {
      times = std::min<int>(times, problem_.sheet_types[type].count / std::ranges::count(full.sheet_types, type));
    }
    add_sheets(problem_, made, batch, full, times);
    const Problem rest = subproblem_of(problem_, made, unplaced_copies(problem_, made, false));
    add_sheets(problem_, made, rest, solved(rest, 1));
    made = trimmed(problem_, std::move(made));
    const auto cost = [&](const Arrangement& arrangement) {
      Score score = score_of(problem_, arrangement);
      const double each_layout = budget_.run().layout_cost.value_or(kTuning.batches.layout_cost);
      score.price *= 1 + each_layout * count_layouts(problem_, arrangement) / std::max(arrangement.sheets(), 1);
      return score;
    };
    if (cost(starts_.best()) < cost(made)) return starts_.best();
    budget_.record(made);
    budget_.report("batches", made);
    return made;
  }

  const Problem& problem_;
  Workers& workers_;
  Starts& starts_;
  Budget& budget_;
  StagePlan plan_;
  std::unique_ptr<Focus> focus_;
};

}  // namespace

Arrangement run_stages(const Problem& problem, Workers& workers, Starts& starts, Budget& budget,
                       const StagePlan& plan) {
  return Stages(problem, workers, starts, budget, plan).run();
}

}  // namespace nestwright::nesting
