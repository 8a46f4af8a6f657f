// Pushes all overlapping copies apart at once, and with them the copies that they press on. It minimises the sum of the
// squared depths, as in Imamichi, Yagiura and Nagamochi (2009). That uses the slack along a whole chain of copies,
// which moves of one copy at a time find only by chance.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "nesting/search/layout.hpp"
#include "nesting/search/quasi_newton.hpp"

namespace nestwright::nesting {

class Relaxer {
 public:
  // `go_on` is asked for each new pair, which may need a new table, and after each step.
  Relaxer(Layout& layout, std::function<bool()> go_on) : layout_(layout), go_on_(std::move(go_on)) {}

  // The layout with its copies a little apart, if it finds such places near the present ones. A copy that has moved
  // far may have met another, so the caller must look for overlap.
  std::optional<Arrangement> relaxed();

 private:
  static constexpr int kAtRest = -1;

  // A copy that is pressed on, and so may move.
  struct Body {
    int copy;
    Box room;
  };
  // A body and an occupant that it may come to touch.
  struct Pair {
    int first;
    int second;
    double margin;   // the gap that is aimed at, so that a nearly solved pair is already apart
    Point offset{};  // at which the contact was looked up
    Contact contact{kInfinity, {}};
  };

  int body_for(int occupant);
  Point place(int occupant) const;
  double depth_of(Pair& pair);
  double evaluate();
  double step_down(double energy);

  Layout& layout_;
  std::function<bool()> go_on_;
  std::vector<int> body_of_;  // for each occupant
  std::vector<Body> bodies_;
  std::vector<Pair> pairs_;
  std::vector<Point> at_;  // for each body, as is the gradient
  std::vector<Point> gradient_;
  QuasiNewton curvature_;
  double least_margin_ = 0;
  bool is_stopped_ = false;
  bool is_apart_ = false;  // at the last evaluation
};

}  // namespace nestwright::nesting
