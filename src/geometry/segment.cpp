// The geometry of one line or arc, worked out from its two ends and its bulge.
#include "nestwright/geometry/segment.hpp"

#include <cassert>
#include <utility>

#include "geometry/trigonometry.hpp"

namespace nestwright {
namespace {

// `along` is a unit vector. A line that misses the circle by no more than rounding touches it.
std::vector<Point> line_meets_circle(Point on_line, Point along, Point centre, double radius) {
  const double aside = std::abs(cross(along, centre - on_line));
  if (aside > radius + kSamePlace) return {};
  const Point foot = on_line + along * dot(centre - on_line, along);
  if (aside >= radius) return {foot};
  const double half_chord = std::sqrt((radius - aside) * (radius + aside));
  return {foot - along * half_chord, foot + along * half_chord};
}

// Crossings of the whole lines and circles that the segments lie on.
std::vector<Point> carrier_crossings(const Segment& a, const Segment& b) {
  if (a.is_arc() && b.is_arc()) {
    // Two circles cross on their common chord. Working from the smaller one loses the least precision.
    const Segment& small = a.radius() < b.radius() ? a : b;
    const Segment& large = a.radius() < b.radius() ? b : a;
    const double apart = distance(small.centre(), large.centre());
    if (apart < kSamePlace) return {};
    const Point toward = (large.centre() - small.centre()) / apart;
    const double to_chord =
        ((apart - large.radius()) * (apart + large.radius()) + small.radius() * small.radius()) / (2 * apart);
    return line_meets_circle(small.centre() + toward * to_chord, left_of(toward), small.centre(), small.radius());
  }
  if (a.is_arc()) return line_meets_circle(b.from, b.tangent(0), a.centre(), a.radius());
  if (b.is_arc()) return line_meets_circle(a.from, a.tangent(0), b.centre(), b.radius());
  const double sine = cross(a.tangent(0), b.tangent(0));
  if (std::abs(sine) < 1e-10) return {};  // parallel
  return {a.from + a.tangent(0) * (cross(b.from - a.from, b.tangent(0)) / sine)};
}

}  // namespace

double Segment::radius() const { return distance(from, to) * (1 + bulge * bulge) / (4 * std::abs(bulge)); }

Point Segment::centre() const { return (from + to) / 2 + left_of(to - from) * ((1 - bulge * bulge) / (4 * bulge)); }

double Segment::length() const { return is_arc() ? radius() * std::abs(sweep()) : distance(from, to); }

Box Segment::bounds() const {
  Box box;
  box.add(from);
  box.add(to);
  for (const double share : extremes()) box.add(at(share));
  return box;
}

// Works from the chord, not the centre, which is far away and imprecise on a flat arc.
Point Segment::at(double share) const {
  if (share == 0) return from;
  if (share == 1) return to;
  if (!is_arc()) return from + (to - from) * share;
  const double half = sweep() / 2;
  return from + turned(to - from, (share - 1) * half) * (trig::sin(share * half) / trig::sin(half));
}

Point Segment::tangent(double share) const {
  return is_arc() ? turned(unit(to - from), (share - 0.5) * sweep()) : unit(to - from);
}

double Segment::nearest_share(Point p) const {
  if (from == to) return 0;
  if (!is_arc()) return std::clamp(dot(p - from, to - from) / dot(to - from, to - from), 0.0, 1.0);
  const Point to_middle = left_of(to - from) * -bulge;
  return std::clamp(0.5 + angle_between(to_middle, p - centre()) / sweep(), 0.0, 1.0);
}

Segment Segment::piece(double start, double end) const {
  if (start == 0 && end == 1) return *this;
  return {at(start), at(end), is_arc() ? trig::tan((end - start) * sweep() / 4) : 0};
}

std::vector<double> Segment::extremes() const {
  if (!is_arc()) return {};
  constexpr double kQuarter = kPi / 2;
  constexpr double kAtEnd = 1e-9;  // radians; an extreme so near to an end is that end
  const double heading = angle_of(tangent(0)) * (bulge > 0 ? 1 : -1);
  const double first = std::ceil((heading + kAtEnd) / kQuarter) * kQuarter - heading;
  const double whole = std::abs(sweep());
  std::vector<double> shares;
  for (int k = 0; first + k * kQuarter < whole - kAtEnd; ++k) shares.push_back((first + k * kQuarter) / whole);
  return shares;
}

std::vector<Segment> Segment::split(const std::vector<double>& shares) const {
  assert(std::ranges::is_sorted(shares));
  std::vector<Segment> pieces;
  double start = 0;
  for (const double share : shares) pieces.push_back(piece(std::exchange(start, share), share));
  pieces.push_back(piece(start, 1));
  return pieces;
}

bool Segment::crosses_ray(Point p) const {
  if ((from.y > p.y) == (to.y > p.y)) return false;
  const bool rises = to.y > from.y;
  if (!is_arc()) return (cross(to - from, p - from) > 0) == rises;
  const double height = std::min(std::abs(p.y - centre().y), radius());
  const double aside = std::sqrt((radius() - height) * (radius() + height));
  return p.x < centre().x + (rises == (bulge > 0) ? aside : -aside);
}

// Apart from crossings and ends, the nearest points lie on a line through an arc's centre.
double distance(const Segment& a, const Segment& b) {
  if (!crossings(a, b).empty()) return 0;
  double least = std::min({a.distance_to(b.from), a.distance_to(b.to), b.distance_to(a.from), b.distance_to(a.to)});
  if (!a.is_arc() && !b.is_arc()) return least;
  const Segment& arc = a.is_arc() ? a : b;
  const Segment& other = a.is_arc() ? b : a;
  const Point across = other.is_arc() ? other.centre() - arc.centre() : left_of(other.to - other.from);
  for (const Point way : {across, -across}) {
    least = std::min(least, other.distance_to(arc.at(arc.nearest_share(arc.centre() + way))));
  }
  return least;
}

std::vector<Point> crossings(const Segment& a, const Segment& b) {
  if (a.from == a.to || b.from == b.to) return {};
  std::vector<Point> points = carrier_crossings(a, b);
  std::erase_if(points,
                [&](Point p) { return a.distance_to(p) > 2 * kSamePlace || b.distance_to(p) > 2 * kSamePlace; });
  return points;
}

}  // namespace nestwright
