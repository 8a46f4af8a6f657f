// One line or circular arc.
#pragma once

#include <vector>

#include "nestwright/geometry/point.hpp"

namespace nestwright {

// The bulge is the tangent of a quarter of the sweep, as in DXF: 0 is a line, 1 a counter-clockwise half circle.
// A place on the segment is a share of its length, from 0 to 1.
struct Segment {
  Point from;
  Point to;
  double bulge = 0;

  // A flatter arc leaves its chord by under 0.0001 mm in two metres, and its centre cannot be computed well.
  static constexpr double kFlatBulge = 1e-7;

  bool is_arc() const { return std::abs(bulge) >= kFlatBulge && from != to; }
  // The angle that the arc turns through, in radians. It is positive counter-clockwise.
  double sweep() const { return 4 * angle_of({1, bulge}); }
  // Only an arc has a radius and a centre.
  double radius() const;
  Point centre() const;
  double length() const;
  Box bounds() const;

  Point at(double share) const;
  // The unit vector in the direction of travel. The ends must differ.
  Point tangent(double share) const;
  // The place on the segment that is nearest to `p`.
  double nearest_share(Point p) const;
  double distance_to(Point p) const { return distance(p, at(nearest_share(p))); }

  // The part between two shares.
  Segment piece(double start, double end) const;
  // Cut at the shares, which must be in order.
  std::vector<Segment> split(const std::vector<double>& shares) const;
  Segment reversed() const { return {to, from, -bulge}; }

  // The places inside an arc, in order, where it runs along X or Y.
  std::vector<double> extremes() const;
  // Whether a ray from `p` toward +X crosses this segment, which must have no extremes. The lower end counts and the
  // upper end does not, so a ray through a joint is counted once.
  bool crosses_ray(Point p) const;
};

// Where two segments cross or touch. Stretches that they share give no points.
std::vector<Point> crossings(const Segment& a, const Segment& b);
// The least distance between them, which is 0 if they cross.
double distance(const Segment& a, const Segment& b);

}  // namespace nestwright
