#include "nesting/search/quasi_newton.hpp"

#include <algorithm>

namespace nestwright::nesting {
namespace {

// The shorter is taken to go on with zeros.
double inner_product(std::span<const Point> a, std::span<const Point> b) {
  Point sum;
  for (std::size_t i = 0; i < std::min(a.size(), b.size()); ++i) sum = sum + Point{a[i].x * b[i].x, a[i].y * b[i].y};
  return sum.x + sum.y;
}

void add_multiple(std::span<Point> to, std::span<const Point> from, double factor) {
  for (std::size_t i = 0; i < from.size(); ++i) to[i] = to[i] + from[i] * factor;
}

}  // namespace

const std::vector<Point>& QuasiNewton::step(std::span<const Point> gradient, double first_share) {
  step_.assign(gradient.size(), {});
  add_multiple(step_, gradient, -1);
  const auto count = static_cast<int>(std::min(learned_, corrections_.size()));
  for (int back = 0; back < count; ++back) {
    Correction& each = latest(back);
    each.share = inner_product(each.step, step_) / each.product;
    add_multiple(step_, each.change, -each.share);
  }
  const double scale = count > 0 ? latest(0).product / inner_product(latest(0).change, latest(0).change) : first_share;
  for (Point& each : step_) each = each * scale;
  for (int back = count - 1; back >= 0; --back) {
    const Correction& each = latest(back);
    add_multiple(step_, each.step, each.share - inner_product(each.change, step_) / each.product);
  }
  return step_;
}

void QuasiNewton::learn(std::span<const Point> from, std::span<const Point> gradient_before, std::span<const Point> to,
                        std::span<const Point> gradient_after) {
  ++learned_;
  Correction& made = latest(0);
  made.step.assign(to.begin(), to.begin() + std::ssize(from));
  add_multiple(made.step, from, -1);
  made.change.assign(gradient_after.begin(), gradient_after.end());
  add_multiple(made.change, gradient_before, -1);
  made.product = inner_product(made.step, made.change);
  // The function is not convex here, so what was learned would lead uphill.
  if (made.product <= 0) forget();
}

}  // namespace nestwright::nesting
