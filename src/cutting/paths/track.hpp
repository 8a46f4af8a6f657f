// A closed path, on which a place is a distance from its start. Places wrap round.
#pragma once

#include <vector>

#include "nestwright/geometry/contour.hpp"

namespace nestwright::cutting {

class Track {
 public:
  explicit Track(const Contour& contour);

  const std::vector<Segment>& segments() const { return segments_; }
  const Box& box() const { return box_; }
  double length() const { return starts_.back(); }
  double start_of(std::size_t segment) const { return starts_[segment]; }
  double wrapped(double place) const;
  // The shorter way round.
  double apart(double a, double b) const { return std::abs(std::remainder(a - b, length())); }

  // The one that leaves the place.
  std::size_t segment_at(double place) const;
  Point at(double place) const;
  Point heading(double place) const;
  Point arrival(double place) const { return heading(place - 10 * kSamePlace); }
  double nearest(Point p) const;
  // Forward, for as many laps as it takes.
  std::vector<Segment> between(double from, double to) const;

 private:
  double share_of(std::size_t segment, double place) const;

  std::vector<Segment> segments_;
  std::vector<double> starts_{0};
  Box box_;
};

// A stretch of a track. It may run on past the track's start.
struct Stretch {
  double from = 0;
  double to = 0;
};

}  // namespace nestwright::cutting
