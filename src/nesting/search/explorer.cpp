#include "nestwright/nesting/search/explorer.hpp"

#include <utility>

#include "nestwright/nesting/search/exact_check.hpp"
#include "nestwright/nesting/search/proposals.hpp"

namespace nestwright::nesting {
namespace {

// Shares of the stock's length that one attempt takes off.
constexpr double kFirstStep = 0.03;
constexpr double kLeastStep = 0.005;
constexpr double kFirstSqueeze = 0.002;
constexpr double kLeastSqueeze = 1e-5;

constexpr double kCompressing = 0.15;  // the last share of the budget, which goes to tiny steps
constexpr int kStrikes = 3;
constexpr std::size_t kMostFailures = 64;
constexpr double kAdmitting = 0.85;  // the share of attempts, while copies wait, that try to let one in
constexpr double kRestocking = 0.3;  // and the share that look for a cheaper mix of sheets

}  // namespace

Explorer::Explorer(const Problem& problem, PairStore& store, const Kernels& kernels, Arrangement start,
                   std::uint64_t seed, const std::function<void()>& after_move)
    : problem_(problem),
      random_(seed),
      layout_(problem, store, kernels),
      separator_(layout_, random_,
                 [this, after_move] {
                   after_move();
                   return !interrupted_;
                 }),
      best_(std::move(start)),
      score_(score_of(problem, best_)),
      step_(kFirstStep) {}

void Explorer::adopt(const Arrangement& better) {
  best_ = better;
  score_ = score_of(problem_, best_);
  failures_.clear();
  interrupt();
}

void Explorer::attempt(double done) {
  interrupted_ = false;
  layout_.charge(cost::kMove + cost::kVisit * problem_.copies());
  if (!score_.is_complete() && random_.share() < kAdmitting) {
    admit();
  } else if (problem_.blanks.size() > 1 && random_.share() < kRestocking) {
    layout_.charge(20 * cost::kMove);
    separate(restocked(problem_, best_, random_), 1);
  } else if (done < 1 - kCompressing || step_ > kLeastStep) {
    explore();
  } else {
    const double left = (1 - done) / kCompressing;
    separate(shrunk(problem_, best_, kFirstSqueeze * left * random_.share() + kLeastSqueeze, random_), 1);
  }
}

void Explorer::explore() {
  const bool hurrying = step_ > kLeastStep;
  const double pick = random_.share();
  const auto rank = static_cast<std::size_t>(pick * pick * pick * static_cast<double>(failures_.size()));
  const double loss = separate(failures_.empty() ? shrunk(problem_, best_, step_, random_)
                                                 : disrupted(problem_, failures_[rank].arrangement, random_),
                               hurrying ? 1 : kStrikes);
  if (loss == 0 || interrupted_) return;
  if (loss == kInfinity) {
    step_ = step_ > kLeastSqueeze ? step_ / 2 : kLeastStep;
  } else if (hurrying) {
    step_ = std::max(step_ / 2, kLeastStep);
  } else {
    failures_.insert(std::ranges::upper_bound(failures_, loss, {}, &Failure::loss), {loss, layout_.arrangement()});
    if (failures_.size() > kMostFailures) failures_.pop_back();
  }
}

// Those that made way, and others that wait, then take what room is left.
void Explorer::admit() {
  if (separator_.separate(admitting(problem_, best_, random_), 1) > 0) return;
  std::vector<int> waiting;
  for (int copy = 0; copy < problem_.copies(); ++copy) {
    if (!layout_.spot(copy).is_placed()) waiting.push_back(copy);
  }
  std::ranges::stable_sort(waiting, std::greater{}, [&](int copy) { return problem_.kind_of(copy).priority; });
  std::vector<bool> no_room(problem_.kinds.size());
  for (const int copy : waiting) {
    const int kind = problem_.kind_of_copy[copy];
    if (no_room[kind] && !best_.spots[copy].is_placed()) continue;
    if (!separator_.slip_in(copy, best_.spots[copy])) no_room[kind] = true;
  }
  keep_layout();
}

// As Separator::separate, and a success becomes the best.
double Explorer::separate(const std::optional<Arrangement>& start, int strikes) {
  const double loss = start ? separator_.separate(*start, strikes) : kInfinity;
  return loss > 0 || keep_layout() ? loss : kInfinity;
}

bool Explorer::keep_layout() {
  Arrangement found = trimmed(problem_, layout_.arrangement());
  Score score = score_of(problem_, found);
  if (!(score < score_) || !passes_exact_check(layout_, best_)) return false;
  best_ = std::move(found);
  score_ = std::move(score);
  failures_.clear();
  return true;
}

}  // namespace nestwright::nesting
