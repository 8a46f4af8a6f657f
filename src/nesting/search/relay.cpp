#include "nestwright/nesting/search/relay.hpp"

#include <deque>
#include <future>
#include <numeric>

#include "nestwright/nesting/problem/portion.hpp"
#include "nestwright/nesting/search/explorer.hpp"

namespace nestwright::nesting {
namespace {

constexpr double kLeastSheets = 4;
constexpr double kSheetsInHand = 2;
constexpr double kTurnsPerSheet = 10;
constexpr double kWithLast = 0.5;
constexpr double kWithLoose = 0;
constexpr double kShortestLeg = 10e6;
constexpr double kLongestLeg = 5e8;
constexpr Work kBetweenChecks = 50'000;

struct Leg {
  std::optional<Clock::time_point> deadline;
  Work work;
};

Arrangement run_leg(const Portion& portion, PairTables& tables, const SearchPlan& plan, const Leg& leg,
                    std::uint64_t seed) {
  const Work end = tables.work() + leg.work;
  Work next_check = 0;
  bool is_over = false;
  const auto check = [&] {
    if (is_over || tables.work() < next_check) return is_over;
    next_check = tables.work() + kBetweenChecks;
    return is_over =
               plan.stop.stop_requested() || (leg.deadline ? Clock::now() >= *leg.deadline : tables.work() >= end);
  };
  Explorer explorer(portion.problem, tables, plan.kernels, portion.start, seed, [&] {
    if (check()) explorer.interrupt();
  });
  if (plan.turning) explorer.turn_freely();
  while (!check()) explorer.attempt(0);
  return explorer.best();
}

// The sheets in the order in which they are dealt.
std::vector<int> dealt(const Problem& problem, const Arrangement& arrangement, int hand, int hands, Random& random) {
  std::vector<int> sheets(arrangement.sheets());
  std::iota(sheets.begin(), sheets.end(), 0);
  random.shuffle(sheets);
  if (kWithLoose > 0) {
    std::vector<double> used(sheets.size());
    for (int copy = 0; copy < problem.copies(); ++copy) {
      const Spot& s = arrangement.spots[copy];
      used[s.sheet] = std::max(used[s.sheet], s.at.x + problem.pose(s.pose).box.high.x);
    }
    for (int i = 0; i < hands * hand; i += hand) {
      const int other = i + random.below(std::ssize(sheets) - i);
      if (used[sheets[other]] < used[sheets[i]]) std::swap(sheets[other], sheets[i]);
    }
  }
  if (random.share() < kWithLast) std::iter_swap(sheets.begin(), std::ranges::max_element(sheets));
  return sheets;
}

}  // namespace

bool suits_relay(const Problem& problem, const Arrangement& start) {
  const auto has_claim = [](const Blank& blank) { return blank.is_pinned() || blank.remnant || blank.is_endless(); };
  return start.sheets() >= kLeastSheets && std::ranges::none_of(problem.blanks, has_claim) &&
         score_of(problem, start).is_complete();
}

Arrangement relay(const Problem& problem, PairStore& store, Arrangement start, const SearchPlan& plan) {
  const Clock::time_point begun = Clock::now();
  const auto nanoseconds = [&](Clock::time_point until) {
    return std::chrono::duration<double, std::nano>(until - begun).count();
  };
  const double all = plan.deadline ? nanoseconds(*plan.deadline) : static_cast<double>(plan.work);
  const double each =
      std::clamp(all * plan.threads * kSheetsInHand / kTurnsPerSheet / start.sheets(), kShortestLeg, kLongestLeg);
  Random random(plan.seed);
  std::deque<PairTables> tables;
  for (int i = 0; i < plan.threads; ++i) tables.emplace_back(store);
  const double unbeatable = least_stock_length(problem) + kTouching * problem.copies();

  for (double spent = 0; spent < all && !plan.stop.stop_requested() && stock_length(problem, start) > unbeatable;) {
    const int hand = std::min<int>(kSheetsInHand + random.share(), start.sheets());
    const int hands = std::min(plan.threads, (start.sheets() + 1) / hand);
    const std::vector<int> sheets = dealt(problem, start, hand, hands, random);
    Leg leg{{}, static_cast<Work>(std::min(each, all - spent))};
    if (plan.deadline) leg.deadline = Clock::now() + std::chrono::nanoseconds(leg.work);
    std::vector<Portion> portions;
    for (int i = 0; i < hands; ++i)
      portions.push_back(
          portion_on(problem, start, std::span(sheets).subspan(i * hand, std::min(hand, start.sheets() - i * hand))));
    std::vector<std::future<Arrangement>> found;
    for (int i = 0; i < hands; ++i) {
      found.push_back(std::async(i == 0 ? std::launch::deferred : std::launch::async, run_leg, std::cref(portions[i]),
                                 std::ref(tables[i]), std::cref(plan), leg, random.next()));
    }
    Arrangement next = start;
    for (int i = 0; i < hands; ++i) add_sheets(next, portions[i], found[i].get());
    next = trimmed(problem, std::move(next));
    if (score_of(problem, next) <= score_of(problem, start)) start = std::move(next);

    if (store.bytes() > plan.table_bytes) {
      store.forget();
      for (PairTables& own : tables) own.forget();
    }
    spent = plan.deadline ? nanoseconds(Clock::now()) : spent + each;
    if (plan.on_round) plan.on_round(start, std::min(spent / all, 1.0));
  }
  return start;
}

}  // namespace nestwright::nesting
