// Points, vectors and upright boxes. Y is up and angles run counter-clockwise.
#pragma once

#include <algorithm>
#include <cmath>
#include <limits>
#include <numbers>

namespace nestwright {

inline constexpr double kPi = std::numbers::pi;
inline constexpr double kInfinity = std::numeric_limits<double>::infinity();
inline constexpr double kSamePlace = 1e-6;  // mm; points nearer than this differ only by rounding

constexpr double to_radians(double degrees) { return degrees * kPi / 180; }
constexpr double to_degrees(double radians) { return radians * 180 / kPi; }

// A position or a vector. Lengths are in mm unless a function says otherwise.
struct Point {
  double x = 0;
  double y = 0;

  constexpr Point operator+(Point other) const { return {x + other.x, y + other.y}; }
  constexpr Point operator-(Point other) const { return {x - other.x, y - other.y}; }
  constexpr Point operator-() const { return {-x, -y}; }
  constexpr Point operator*(double factor) const { return {x * factor, y * factor}; }
  constexpr Point operator/(double divisor) const { return {x / divisor, y / divisor}; }
  constexpr bool operator==(const Point&) const = default;
};

constexpr double dot(Point a, Point b) { return a.x * b.x + a.y * b.y; }
// Positive when `b` points to the left of `a`.
constexpr double cross(Point a, Point b) { return a.x * b.y - a.y * b.x; }
// The vector turned a quarter turn counter-clockwise.
constexpr Point left_of(Point v) { return {-v.y, v.x}; }
inline double length(Point v) { return std::sqrt(dot(v, v)); }
inline double distance(Point a, Point b) { return length(b - a); }
// The vector must not be zero.
inline Point unit(Point v) { return v / length(v); }
// The unit vector at that angle from +X.
Point direction(double radians);
// In radians from +X, from -pi to pi.
double angle_of(Point v);
// The turn that takes one direction to the other: in radians from -pi to pi, and positive to the left.
inline double angle_between(Point from, Point to) { return angle_of({dot(from, to), cross(from, to)}); }
inline Point turned(Point v, double radians) {
  const Point way = direction(radians);
  return v * way.x + left_of(v) * way.y;
}
inline bool is_finite(Point p) { return std::isfinite(p.x) && std::isfinite(p.y); }

// A rectangle with its sides along the axes. It is empty until a point is added. Its edges count as inside it.
struct Box {
  Point low{kInfinity, kInfinity};
  Point high{-kInfinity, -kInfinity};

  static Box between(Point a, Point b) {
    return {{std::min(a.x, b.x), std::min(a.y, b.y)}, {std::max(a.x, b.x), std::max(a.y, b.y)}};
  }
  // The square that reaches so far from the centre on every side.
  static Box around(Point centre, double reach) { return Box{centre, centre}.grown(reach); }

  void add(Point p) {
    low = {std::min(low.x, p.x), std::min(low.y, p.y)};
    high = {std::max(high.x, p.x), std::max(high.y, p.y)};
  }
  void add(const Box& other) {
    if (other.empty()) return;
    add(other.low);
    add(other.high);
  }

  bool empty() const { return low.x > high.x || low.y > high.y; }
  // These three mean nothing for an empty box.
  Point size() const { return high - low; }
  Point centre() const { return (low + high) / 2; }
  double area() const { return size().x * size().y; }
  bool holds(Point p) const { return low.x <= p.x && p.x <= high.x && low.y <= p.y && p.y <= high.y; }
  bool holds(const Box& other) const { return holds(other.low) && holds(other.high); }
  bool meets(const Box& other) const {
    return low.x <= other.high.x && other.low.x <= high.x && low.y <= other.high.y && other.low.y <= high.y;
  }
  Box moved(Point by) const { return {low + by, high + by}; }
  // By that much on every side. A negative length shrinks it.
  Box grown(double by) const { return {low - Point{by, by}, high + Point{by, by}}; }
  // The point of the box that is nearest to `p`.
  Point clamp(Point p) const {
    return {std::min(std::max(p.x, low.x), high.x), std::min(std::max(p.y, low.y), high.y)};
  }
};

}  // namespace nestwright
