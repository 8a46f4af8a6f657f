#include "nesting/long_order.hpp"

#include <cassert>

#include "nesting/cutting_stock/cutting_stock_search.hpp"
#include "nesting/patterns/batches.hpp"
#include "nesting/problem/subproblem.hpp"
#include "nesting/tuning.hpp"

namespace nestwright::nesting {
namespace {

class LongOrder {
 public:
  LongOrder(const Problem& problem, Workers& workers, Arrangement start, Budget& budget, StagePlan& plan)
      : problem_(problem),
        workers_(workers),
        budget_(budget),
        plan_(plan),
        layout_cost_(budget.run().layout_cost.value_or(kTuning.batches.layout_cost)),
        best_(std::move(start)) {}

  // Cutting stock learns from a first try at batches. Unless it then does clearly worse, it gets the rest of the
  // budget.
  std::optional<Arrangement> run(int batches) {
    // What batches leave over can be a long order again, so two tries at every depth would multiply.
    if (plan_.is_part || !CuttingStockSearch::suits(problem_, best_)) {
      return try_batches(batches, 1) ? std::optional(best_) : std::nullopt;
    }
    if (!try_batches(batches, kTuning.batches.trial_share)) return std::nullopt;
    CuttingStockSearch search(problem_, best_.sheet_types.front(), workers_, budget_.kernels(), layout_cost_,
                              budget_.run().seed);
    search.learn_from(best_);
    if (try_cutting_stock(search, kTuning.batches.trial_share)) {
      try_cutting_stock(search, kTuning.batches.cutting_stock_share);
    } else {
      try_batches(batches, 1);
    }
    return best_;
  }

 private:
  // Keeps an arrangement if it is the best, with the cost of its layouts.
  void offer(std::string_view phase, Arrangement found) {
    const auto cost = [&](const Arrangement& arrangement) {
      Score score = score_of(problem_, arrangement);
      score.price *= 1 + layout_cost_ * count_layouts(problem_, arrangement) / std::max(arrangement.sheets(), 1);
      return score;
    };
    if (cost(best_) < cost(found)) return;
    best_ = std::move(found);
    budget_.record(best_);
    budget_.report(phase, best_);
  }

  // With that share of what is left of the budget. Returns false if it has found a plan that is clearly not the best.
  bool try_cutting_stock(CuttingStockSearch& search, double share) {
    const StagePlan part = plan_.take(share);
    const SearchPlan plan = budget_.plan("cutting stock", part.time_share, part.work);
    std::optional<Arrangement> found = search.search(plan.limit, [&](double done) {
      if (plan.on_round) plan.on_round(best_, done);
    });
    if (!found) return true;
    const bool is_close = score_of(problem_, *found).area < kTuning.portfolio.close * score_of(problem_, best_).area;
    offer("cutting stock", *std::move(found));
    return is_close;
  }

  // Runs all stages on a subproblem, with that share of what is left of the budget.
  Arrangement solved(const Problem& subproblem, double share) {
    const StagePlan plan = plan_.take(share);
    Budget part = budget_.part(plan.time_share, best_);
    Starts starts(subproblem, workers_.cache(), all_unplaced(subproblem), part);
    return nest_densely(subproblem, workers_, starts, part,
                        {.usable_strip = plan.usable_strip, .work = plan.work, .is_part = true});
  }

  // Nests one batch well, repeats its full sheets, and nests the copies that remain, all with that share of what is
  // left of the budget. Returns false if a batch fills no sheet.
  bool try_batches(int batches, double share) {
    const double first_share = share * kTuning.batches.batch_share;
    Arrangement made = all_unplaced(problem_);
    Problem batch = subproblem_of(problem_, made, batch_of(problem_, batches));
    // The batch gets its share of the stock, rounded up. So the last repeats may find that the stock has run out.
    for (SheetType& type : batch.sheet_types) type.count = type.count > 0 ? (type.count - 1) / batches + 1 : 0;
    Arrangement full = solved(batch, first_share);
    if (full.sheets() > 0 &&
        full.last_length < kTuning.batches.full * batch.sheet_types[full.sheet_types.back()].size.x) {
      full = without_last_sheet(batch, std::move(full));
    }
    if (full.sheets() == 0) return false;
    int times = batches;
    for (const int type : full.sheet_types) {
      times = std::min<int>(times, problem_.sheet_types[type].count / std::ranges::count(full.sheet_types, type));
    }
    assert(times > 0);
    add_sheets(problem_, made, batch, full, times);
    const Problem rest = subproblem_of(problem_, made, unplaced_copies(problem_, made, false));
    add_sheets(problem_, made, rest, solved(rest, (share - first_share) / (1 - first_share)));
    offer("batches", trimmed(problem_, std::move(made)));
    return true;
  }

  const Problem& problem_;
  Workers& workers_;
  Budget& budget_;
  StagePlan& plan_;
  double layout_cost_;
  Arrangement best_;
};

}  // namespace

std::optional<Arrangement> nest_long_order(const Problem& problem, Workers& workers, const Arrangement& start,
                                           Budget& budget, StagePlan& plan) {
  const int batches = batch_count(problem, start.sheets(), budget.run().layout_cost);
  return batches == 1 ? std::nullopt : LongOrder(problem, workers, start, budget, plan).run(batches);
}

}  // namespace nestwright::nesting
