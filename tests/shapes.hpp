// Parts for tests, plain and random.
#pragma once

#include <random>

#include "nestwright/model/nest.hpp"

namespace nestwright::testing {

inline Contour box_at(double x, double y, double width, double height) {
  return Contour::rectangle({{x, y}, {x + width, y + height}});
}
inline Part plate(double width, double height) { return {"plate", box_at(0, 0, width, height)}; }
inline Part disc(double diameter) { return {"disc", Contour::circle({}, diameter / 2)}; }
inline Part ring(double outer, double inner) {
  return {"ring", Contour::circle({}, outer / 2), {clockwise(Contour::circle({}, inner / 2))}};
}
inline Part polygon(const std::vector<Point>& corners) { return {"polygon", Contour::polygon(corners)}; }
inline Part ell(double width, double height, double arm) {
  return polygon({{0, 0}, {width, 0}, {width, arm}, {arm, arm}, {arm, height}, {0, height}});
}
inline NestSettings gaps(double spacing, double margin) { return {spacing, Margins::all(margin)}; }

class Dice {
 public:
  explicit Dice(unsigned seed) : engine_(seed) {}

  double real(double low, double high) { return std::uniform_real_distribution(low, high)(engine_); }
  int whole(int low, int high) { return std::uniform_int_distribution(low, high)(engine_); }
  bool chance(double share) { return real(0, 1) < share; }
  Point point(double reach) {
    const double x = real(-reach, reach);
    return {x, real(-reach, reach)};
  }

  // Every corner is seen from the origin, and arcs are shallow, so it never crosses itself.
  Contour star(double radius, bool with_arcs) {
    const int corners = whole(4, 9);
    Contour contour{{}, true};
    for (int k = 0; k < corners; ++k) {
      const Point way = direction(2 * kPi * (k + real(-0.2, 0.2)) / corners);
      contour.vertices.push_back({way * (radius * real(0.45, 1))});
      if (with_arcs && chance(0.5)) contour.vertices.back().bulge = real(-0.12, 0.15);
    }
    return contour;
  }

 private:
  std::mt19937 engine_;
};

}  // namespace nestwright::testing
