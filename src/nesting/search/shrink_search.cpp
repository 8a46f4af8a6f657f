// The threads share nothing during a round but the tables, which are the same whoever builds them. In a counted run a
// round ends after so much work, so the result does not depend on how fast each thread is.
#include "nesting/search/shrink_search.hpp"

#include <exception>
#include <thread>

#include "nesting/search/barrier.hpp"
#include "nesting/tuning.hpp"

namespace nestwright::nesting {

class ShrinkSearch::Rounds {
 public:
  Rounds(ShrinkSearch& search, const SearchPlan& plan)
      : problem_(search.problem_),
        workers_(search.workers_),
        explorers_(search.explorers_),
        plan_(plan),
        announced_(leader().score()),
        barrier_(workers_.count(), [this] { meet(); }) {
    for (int worker = 0; worker < workers_.count(); ++worker) paces_.push_back({workers_.tables(worker).work()});
    meet();
  }

  Arrangement run() {
    {
      std::vector<std::jthread> threads;
      for (int worker = 1; worker < workers_.count(); ++worker) {
        try {
          threads.emplace_back([this, worker] { work(worker); });
        } catch (...) {
          fail(worker);
        }
      }
      work(0);
    }
    if (failure_) std::rethrow_exception(failure_);
    return leader().best();
  }

  // It is called after every move. When the round is over, it waits there for the meeting.
  void pace(int worker) {
    Pace& pace = paces_[worker];
    const Work work = workers_.tables(worker).work() - pace.work_before;
    if (work < pace.next_glance || finished_) return;
    pace.next_glance = work + kTuning.threads.between_clock_checks;
    if (round_.is_reached(work - round_start_)) barrier_.arrive_and_wait();
  }

 private:
  struct alignas(128) Pace {  // off the cache lines of other threads' ones
    Work work_before;
    Work next_glance = 0;
    std::exception_ptr failure{};
  };

  void work(int worker) {
    try {
      while (!finished_) {
        const Stretch& stretch = plan_.stretch;
        explorers_[worker].attempt(stretch.done_before + (stretch.done_after - stretch.done_before) * done_);
        pace(worker);
      }
    } catch (...) {
      fail(worker);
    }
  }

  // Notes the exception, and leaves the barrier so that the others do not wait for ever. The next meeting ends the
  // search.
  void fail(int worker) {
    paces_[worker].failure = std::current_exception();
    barrier_.arrive_and_drop();
  }

  // The explorer with the best score. Of equal ones it is always the first.
  Explorer& leader() { return *std::ranges::min_element(explorers_, {}, &Explorer::score); }

  // Runs while every thread waits, so all that it writes is steady during a round.
  void meet() noexcept {
    try {
      announce_better();
      share_results();
      share_infeasible();
      plan_round();
      if (plan_.on_round) plan_.on_round(leader().best(), done_);
    } catch (...) {
      failure_ = std::current_exception();
    }
    finished_ = failure_ || done_ >= 1 || plan_.limit.stop.stop_requested() ||
                (leader().score().is_complete() && stock_length(problem_, leader().best()) <= unbeatable_);
    if (!finished_) return;
    for (Explorer& explorer : explorers_) explorer.interrupt();
  }

  // This comes first in a meeting, so that the caller has the best result even if a thread has failed.
  void announce_better() {
    if (!plan_.on_better || !(leader().score() < announced_)) return;
    announced_ = leader().score();
    plan_.on_better(leader().best());
  }

  // Makes all explorers go on from the best result. A meeting is also the only time at which tables can be dropped.
  void share_results() {
    for (const Pace& pace : paces_) {
      if (pace.failure) std::rethrow_exception(pace.failure);
    }
    const Explorer& first = leader();
    for (Explorer& explorer : explorers_) {
      if (explorer.score() > first.score()) explorer.adopt(first.best());
    }
    workers_.bound_memory();
  }

  void share_infeasible() {
    for (Explorer& sender : explorers_) {
      for (const InfeasiblePool::Shared& infeasible : sender.take_unshared()) {
        for (Explorer& explorer : explorers_) {
          if (&explorer != &sender) explorer.receive(infeasible);
        }
      }
    }
  }

  // Sets the end of the next round, and the share of the limit that is spent.
  void plan_round() {
    if (!plan_.limit.deadline) round_start_ += round_.work;
    done_ = plan_.limit.share_spent(start_, round_start_);
    round_ = plan_.limit.round(round_start_, kTuning.threads.round);
  }

  const Problem& problem_;
  Workers& workers_;
  std::deque<Explorer>& explorers_;
  const SearchPlan& plan_;
  const Clock::time_point start_ = Clock::now();
  const double unbeatable_ = least_stock_length(problem_);
  Score announced_;  // of the best that the caller knows of
  std::vector<Pace> paces_;
  Barrier barrier_;
  double done_ = 0;
  Work round_start_ = 0;
  Limit round_{.work = 0};
  bool finished_ = false;
  std::exception_ptr failure_;
};

Arrangement ShrinkSearch::improve(const Arrangement& start, const SearchPlan& plan) {
  if (start.sheet_types.empty() || problem_.copies() == 0) return start;
  for (int worker = static_cast<int>(explorers_.size()); worker < workers_.count(); ++worker) {
    explorers_.emplace_back(problem_, workers_.tables(worker), kernels_, start, seeds_.next(),
                            [this, worker] { rounds_->pace(worker); });
  }
  const Score score = score_of(problem_, start);
  for (Explorer& explorer : explorers_) {
    if (score < explorer.score()) explorer.adopt(start);
    explorer.set_turning(plan.stretch.turning);
  }
  Rounds rounds(*this, plan);
  rounds_ = &rounds;
  return rounds.run();
}

}  // namespace nestwright::nesting
