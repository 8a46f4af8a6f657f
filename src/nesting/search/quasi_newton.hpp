// The steps of the minimiser L-BFGS (Nocedal 1980), for a function of points. It guesses the curvature from the last
// few steps. Unlike a library's, it lets points join on the way, and its sums are the same on every processor.
#pragma once

#include <array>
#include <span>
#include <vector>

#include "nestwright/geometry/point.hpp"

namespace nestwright::nesting {

class QuasiNewton {
 public:
  // The step toward the minimum, which is good until the next call. With nothing learned, it is `first_share` of the
  // gradient, downhill.
  const std::vector<Point>& step(std::span<const Point> gradient, double first_share);
  // Notes a step that was taken. Points that have joined during it had not moved and had no gradient before.
  void learn(std::span<const Point> from, std::span<const Point> gradient_before, std::span<const Point> to,
             std::span<const Point> gradient_after);
  void forget() { learned_ = 0; }

 private:
  struct Correction {
    std::vector<Point> step;
    std::vector<Point> change;  // of the gradient
    double product = 0;         // of the two
    double share = 0;
  };

  Correction& latest(int back) { return corrections_[(learned_ - 1 - back) % corrections_.size()]; }

  std::array<Correction, 5> corrections_;  // Nocedal found three to seven about equally good
  std::size_t learned_ = 0;
  std::vector<Point> step_;
};

}  // namespace nestwright::nesting
