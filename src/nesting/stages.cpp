#include "nestwright/nesting/stages.hpp"

#include "nestwright/nesting/patterns/whole_sheets.hpp"
#include "nestwright/nesting/placing/box_search.hpp"
#include "nestwright/nesting/problem/portion.hpp"
#include "nestwright/nesting/search/relay.hpp"

namespace nestwright::nesting {
namespace {

// Shares of the time that is left, or of the main search's work.
constexpr double kStartShare = 0.25;  // at most, for each kind of placement
constexpr double kStartWork = 0.5;
constexpr double kBoxShare = 0.5;
constexpr double kWholeSheetShare = 0.7;
constexpr double kLargeShare = 0.25;
constexpr double kBatchShare = 0.6;
constexpr double kRestShare = 0.7;
constexpr double kRelayShare = 0;
// Free turning comes after the whole search at the first poses, so that it can only gain.
constexpr double kTurningWork = 0.5;
constexpr double kTimeBeforeTurning = 0.4;

constexpr double kEssentialWork = 6e9;
constexpr double kBoxy = 0.93;
constexpr int kLeastForPlacer = 30;  // with fewer copies the search needs no better start than boxes
constexpr double kSheetsPerBatch = 8;

Arrangement solved(const Portion& portion, PairStore& store, Budget budget, const Course& course) {
  Starts starts(portion.problem, store, portion.start, budget);
  return run_stages(portion.problem, store, starts, budget, course);
}

// Small copies would only slow the search down, while the large ones decide how much stock is needed.
void start_large_first(const Problem& problem, PairStore& store, Starts& starts, Budget& budget, const Course& course,
                       std::vector<int> large) {
  Arrangement frame = all_waiting(problem);
  const Portion portion = portion_of(problem, frame, std::move(large));
  const Course inner{course.usable_strip, kLargeShare * course.work, 1, false, false};
  add_sheets(frame, portion, solved(portion, store, budget.part(kLargeShare, starts.best()), inner));
  const Recipe small{waiting_copies(problem, frame, false)};
  starts.offer("large first",
               fill_bottom_left(problem, store, frame, small, budget.limit(0.5, course.work)).arrangement);
}

// Nests one batch well, and repeats its full sheets.
void start_in_batches(const Problem& problem, PairStore& store, Starts& starts, Budget& budget, const Course& course,
                      int batches) {
  const auto solved_in = [&](const Portion& portion, double share) {
    return solved(portion, store, budget.part(share, starts.best()),
                  {course.usable_strip, share * course.work, 1, true, false});
  };
  Arrangement all = all_waiting(problem);
  const Portion batch = portion_of(problem, all, batch_of(problem, batches));
  repeat_full_sheets(problem, all, batch, solved_in(batch, kBatchShare), batches);
  const Portion rest = portion_of(problem, all_waiting(problem), waiting_copies(problem, all, false));
  add_sheets(all, rest, solved_in(rest, kRestShare));
  starts.offer("batches", trimmed(problem, std::move(all)));
}

void start_by_placing(const Problem& problem, Starts& starts, Budget& budget, const Course& course) {
  const bool many = problem.copies() >= kLeastForPlacer;
  if (starts.needs_true_shapes()) {
    const bool essential = !score_of(problem, starts.best()).is_complete();
    starts.try_bottom_left(essential ? budget.last_resort() : budget.limit(0.5, kEssentialWork));
  } else if (many) {
    starts.try_bottom_left(budget.limit(kStartShare, kStartWork * course.work));
  }
  if (many) starts.try_pairs(budget.limit(kStartShare, kStartWork * course.work));
  starts.try_patterns(course.usable_strip, budget.limit(0.5, course.work));
}

void make_starts(const Problem& problem, PairStore& store, Starts& starts, Budget& budget, const Course& course) {
  if (starts.needs_true_shapes()) return start_by_placing(problem, starts, budget, course);
  const int batches = static_cast<int>(starts.best().sheets() / kSheetsPerBatch);
  const bool boxy = boxiness(problem) > kBoxy;
  if (boxy) starts.try_repacking(budget.limit(kBoxShare, course.work));
  if (adds_up_to_whole_sheets(problem)) starts.try_whole_sheets(budget.limit(kWholeSheetShare, course.work));
  if (course.repeats && !boxy && divides_into(problem, batches))
    return start_in_batches(problem, store, starts, budget, course, batches);
  if (std::vector<int> large = large_copies(problem); course.large_first && !boxy && !large.empty()) {
    return start_large_first(problem, store, starts, budget, course, std::move(large));
  }
  start_by_placing(problem, starts, budget, course);
}

}  // namespace

Arrangement run_stages(const Problem& problem, PairStore& store, Starts& starts, Budget& budget, const Course& course) {
  make_starts(problem, store, starts, budget, course);
  const auto improved = [&](Arrangement from, double share, double work, bool turning) {
    if (kRelayShare > 0 && suits_relay(problem, from)) {
      SearchPlan plan = budget.plan("sheets", share * kRelayShare, work * kRelayShare);
      plan.turning = turning;
      from = relay(problem, store, from, plan);
      share = share * (1 - kRelayShare) / (1 - share * kRelayShare);
      work *= 1 - kRelayShare;
    }
    SearchPlan plan = budget.plan(turning ? "turning" : "search", share, work);
    plan.turning = turning;
    return search(problem, store, from, plan);
  };
  if (!problem.turns_freely()) return improved(starts.best(), course.time_share, course.work, false);
  const double first_share = budget.run().seconds ? kTimeBeforeTurning : 1 / (1 + kTurningWork);
  return improved(improved(starts.best(), first_share, course.work, false), course.time_share,
                  kTurningWork * course.work, true);
}

}  // namespace nestwright::nesting
