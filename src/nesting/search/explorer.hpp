// One thread's search: shrink the stock, push the copies apart, repeat. The outer loop follows Gardeyn, Vanden Berghe
// and Wauters, arXiv 2509.13329.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "nestwright/nesting/search/separator.hpp"

namespace nestwright::nesting {

class Explorer {
 public:
  // `start` must be sound and have a sheet. `after_move` may call `adopt` or `interrupt`.
  Explorer(const Problem& problem, PairStore& store, const Kernels& kernels, Arrangement start, std::uint64_t seed,
           const std::function<void()>& after_move);

  Layout& layout() { return layout_; }
  // Always sound.
  const Arrangement& best() const { return best_; }
  const Score& score() const { return score_; }

  void turn_freely() { separator_.turn_freely(); }
  // One try at a better arrangement. `done` is the share of the budget that is spent.
  void attempt(double done);
  // Ends the attempt under way.
  void interrupt() { interrupted_ = true; }
  // Goes on from another thread's result.
  void adopt(const Arrangement& better);

 private:
  struct Failure {
    double loss;
    Arrangement arrangement;
  };

  void explore();
  void admit();
  double separate(const std::optional<Arrangement>& start, int strikes);
  bool keep_layout();

  const Problem& problem_;
  Random random_;
  Layout layout_;
  Separator separator_;
  Arrangement best_;
  Score score_;
  std::vector<Failure> failures_;  // at the present length, least loss first
  double step_;
  bool interrupted_ = false;
};

}  // namespace nestwright::nesting
