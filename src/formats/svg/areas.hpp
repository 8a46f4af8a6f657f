// What a fill rule and a clip path leave of a shape. Arcs stay arcs.
#pragma once

#include <vector>

#include "geometry/region.hpp"

namespace nestwright::formats::svg {

// What closed contours fill by one of SVG's two rules.
class Area {
 public:
  Area(std::vector<Contour> contours, bool even_odd);

  const std::vector<Contour>& contours() const { return contours_; }
  const Region& region() const { return region_; }
  bool holds(Point p) const { return even_odd_ ? region_.holds(p) : region_.winding(p) != 0; }

 private:
  std::vector<Contour> contours_;
  Region region_;
  bool even_odd_;
};

// The contours without the stretches that have fill on both sides, where the nonzero rule unites those that overlap.
// One that lies within the fill and meets no other is kept: it is nearly always a hole that runs the wrong way round.
std::vector<Contour> without_overlaps(const Area& area);

// A clip path, which shows all that any of its shapes covers.
class Clip {
 public:
  explicit Clip(std::vector<Area> shapes);

  // These return whether anything was hidden. A line along the clip's edge counts as shown.
  bool trim_lines(std::vector<Contour>& lines) const;
  bool trim_fill(std::vector<Contour>& contours, bool even_odd) const;

 private:
  bool holds(Point p) const;

  std::vector<Area> shapes_;
  std::vector<Contour> edges_;  // of all the shapes
  Region region_;
};

}  // namespace nestwright::formats::svg
