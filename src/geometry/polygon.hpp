// Polygons on a grid of whole numbers, where predicates are exact. The only door to Clipper.
#pragma once

#include <cstdint>
#include <vector>

#include "nestwright/geometry/point.hpp"

namespace nestwright {

// Products of differences fit 64 bits as long as coordinates stay within +-2^30.
struct GridPoint {
  std::int64_t x = 0;
  std::int64_t y = 0;

  constexpr GridPoint operator+(GridPoint other) const { return {x + other.x, y + other.y}; }
  constexpr GridPoint operator-(GridPoint other) const { return {x - other.x, y - other.y}; }
  constexpr GridPoint operator-() const { return {-x, -y}; }
  constexpr bool operator==(const GridPoint&) const = default;
};

constexpr std::int64_t dot(GridPoint a, GridPoint b) { return a.x * b.x + a.y * b.y; }
constexpr std::int64_t cross(GridPoint a, GridPoint b) { return a.x * b.y - a.y * b.x; }
constexpr Point to_point(GridPoint p) { return {static_cast<double>(p.x), static_cast<double>(p.y)}; }
constexpr GridPoint to_grid(Point p) {
  return {static_cast<std::int64_t>(p.x + (p.x < 0 ? -0.5 : 0.5)),
          static_cast<std::int64_t>(p.y + (p.y < 0 ? -0.5 : 0.5))};
}

// Material lies to the left: outlines run counter-clockwise, holes clockwise.
using Ring = std::vector<GridPoint>;

Box bounds(const Ring& ring);
double signed_area(const Ring& ring);

// The boundary of all that the rings together wind round a positive number of times.
std::vector<Ring> positive_union(const std::vector<Ring>& rings);
// What `rings` wind round and `cutters` do not.
std::vector<Ring> difference(const std::vector<Ring>& rings, const std::vector<Ring>& cutters);
// The region with every edge moved inward.
std::vector<Ring> inset(const std::vector<Ring>& rings, double distance);

}  // namespace nestwright
