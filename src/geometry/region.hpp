// Contours with an index of their edges, for many quick questions about points and distances.
#pragma once

#include <span>
#include <vector>

#include "geometry/box_tree.hpp"
#include "nestwright/geometry/contour.hpp"

namespace nestwright {

// What lies inside an odd number of the contours. Open contours are allowed as long as `holds` is not asked.
class Region {
 public:
  explicit Region(std::span<const Contour> contours);
  explicit Region(const Contour& contour) : Region(std::span(&contour, 1)) {}

  const Box& box() const { return box_; }
  // Either answer may come back for a point on the boundary.
  bool holds(Point p) const;
  // How many times the contours run round the point counter-clockwise, less the times clockwise.
  int winding(Point p) const;
  // The distance to the boundary, from either side, or `limit` if that is less. A small limit makes it quick.
  double distance(Point p, double limit) const;
  double distance(const Segment& segment, double limit) const;
  // The indices of the contours that come within `reach` of the point.
  std::vector<std::size_t> contours_near(Point p, double reach) const;
  // The segment, cut wherever it meets the boundary. The pieces are in order, and there is always at least one.
  std::vector<Segment> split(const Segment& segment) const;

 private:
  Box box_;
  std::vector<Segment> edges_;  // none turns back along X or Y
  std::vector<std::size_t> contour_of_edge_;
  BoxTree tree_;
};

}  // namespace nestwright
