// Measures of contours, and changes to them. All are exact for arcs, apart from `flattened`.
#include "nestwright/geometry/contour.hpp"

#include <cassert>

#include "geometry/trigonometry.hpp"

namespace nestwright {
namespace {

// The area between an arc and its chord.
double bulge_area(const Segment& arc) {
  const double sweep = arc.sweep();
  // On a flat arc the subtraction would lose all its digits, so the first term of its series is taken.
  const double excess = std::abs(sweep) < 1e-3 ? sweep * sweep * sweep / 6 : sweep - trig::sin(sweep);
  return arc.radius() * arc.radius() * excess / 2;
}

// One segment in place of two, if they lie on one line or circle. Arcs stop at a half circle.
std::optional<Segment> as_one(const Segment& first, const Segment& second) {
  if (first.is_arc() != second.is_arc() || first.from == second.to) return std::nullopt;
  const double sweep = first.is_arc() ? first.sweep() + second.sweep() : 0;
  if (std::abs(sweep) > kPi + 1e-6 || first.bulge * second.bulge < 0) return std::nullopt;
  if (std::abs(angle_between(first.tangent(1), second.tangent(0))) > 1e-5) return std::nullopt;
  const Segment both{first.from, second.to, trig::tan(sweep / 4)};
  for (const Point p : {first.at(0.5), first.to, second.at(0.5)}) {
    if (both.distance_to(p) > kSamePlace) return std::nullopt;
  }
  return both;
}

}  // namespace

Contour Contour::polygon(std::span<const Point> corners) {
  Contour contour{{}, true};
  for (const Point corner : corners) contour.vertices.push_back({corner});
  return contour;
}

Contour Contour::rectangle(const Box& box) {
  return {{{box.low}, {{box.high.x, box.low.y}}, {box.high}, {{box.low.x, box.high.y}}}, true};
}

Contour Contour::circle(Point centre, double radius) {
  return {{{centre + Point{radius, 0}, 1}, {centre - Point{radius, 0}, 1}}, true};
}

Contour Contour::arc(Point centre, double radius, double start_radians, double sweep_radians) {
  // The bulge grows without bound toward a full turn, so long arcs are halved.
  const int pieces = std::abs(sweep_radians) > 1.5 * kPi ? 2 : 1;
  Contour contour;
  for (int k = 0; k <= pieces; ++k) {
    contour.vertices.push_back({centre + direction(start_radians + sweep_radians * k / pieces) * radius,
                                k < pieces ? trig::tan(sweep_radians / pieces / 4) : 0});
  }
  return contour;
}

Contour Contour::chain(std::span<const Segment> segments, bool closed) {
  Contour contour;
  for (const Segment& segment : segments) contour.append(segment);
  if (closed && !segments.empty()) contour.vertices.pop_back();
  contour.closed = closed;
  return contour;
}

std::vector<Segment> Contour::segments() const {
  std::vector<Segment> all;
  all.reserve(segment_count());
  for (std::size_t i = 0; i < segment_count(); ++i) all.push_back(segment(i));
  return all;
}

void Contour::append(const Segment& segment) {
  if (vertices.empty()) vertices.push_back({segment.from});
  vertices.back().bulge = segment.bulge;
  vertices.push_back({segment.to});
}

Box bounds(const Contour& contour) {
  Box box;
  for (std::size_t i = 0; i < contour.segment_count(); ++i) box.add(contour.segment(i).bounds());
  return box;
}

double length(const Contour& contour) {
  double sum = 0;
  for (std::size_t i = 0; i < contour.segment_count(); ++i) sum += contour.segment(i).length();
  return sum;
}

// The shoelace formula, taken about the first vertex for precision, plus the area between each arc and its chord.
double signed_area(const Contour& contour) {
  double sum = 0;
  for (std::size_t i = 0; i < contour.segment_count(); ++i) {
    const Segment segment = contour.segment(i);
    const Point origin = contour.vertices.front().at;
    sum += cross(segment.from - origin, segment.to - origin) / 2 + (segment.is_arc() ? bulge_area(segment) : 0);
  }
  return sum;
}

double distance(const Contour& contour, Point p) {
  double least = kInfinity;
  for (std::size_t i = 0; i < contour.segment_count(); ++i) least = std::min(least, contour.segment(i).distance_to(p));
  return least;
}

// Sums the moments of the triangles from the first vertex, and those of the circular segments on their chords.
Point centroid(const Contour& contour) {
  const Point origin = contour.vertices.front().at;
  Point moment;
  for (const Segment& segment : contour.segments()) {
    const Point from = segment.from - origin;
    const Point to = segment.to - origin;
    moment = moment + (from + to) * (cross(from, to) / 6);
    if (!segment.is_arc()) continue;
    moment = moment + (segment.centre() - origin) * bulge_area(segment) -
             left_of(to - from) * (dot(to - from, to - from) / 12);
  }
  return origin + moment / signed_area(contour);
}

// Counts the crossings of a ray toward +X.
bool encloses(const Contour& contour, Point p) {
  bool inside = false;
  for (std::size_t i = 0; i < contour.segment_count(); ++i) {
    const Segment segment = contour.segment(i);
    const double reach = distance(segment.from, segment.to) * (1 + std::abs(segment.bulge));
    // No point of the segment is farther than `reach` from its start, so the ray may miss it outright.
    if (std::abs(p.y - segment.from.y) > reach) continue;
    for (const Segment& piece : segment.split(segment.extremes())) inside = inside != piece.crosses_ray(p);
  }
  return inside;
}

std::optional<Circle> as_circle(const Contour& contour) {
  constexpr double kRound = 1e-5;  // mm
  if (!contour.closed || contour.vertices.size() < 2 || !contour.segment(0).is_arc()) return std::nullopt;
  const Circle circle{contour.segment(0).centre(), contour.segment(0).radius()};
  double sweep = 0;
  for (const Segment& segment : contour.segments()) {
    if (!segment.is_arc() || distance(segment.centre(), circle.centre) > kRound) return std::nullopt;
    sweep += segment.sweep();
  }
  return std::abs(sweep) > kPi ? std::optional(circle) : std::nullopt;
}

Contour reversed(const Contour& contour) {
  Contour back{{}, contour.closed};
  const std::size_t count = contour.vertices.size();
  for (std::size_t i = count; i-- > 0;) {
    const double bulge = i > 0 || contour.closed ? contour.vertices[(i + count - 1) % count].bulge : 0;
    back.vertices.push_back({contour.vertices[i].at, bulge == 0 ? 0 : -bulge});
  }
  return back;
}

Contour counter_clockwise(const Contour& contour) { return signed_area(contour) < 0 ? reversed(contour) : contour; }

Contour clockwise(const Contour& contour) { return signed_area(contour) > 0 ? reversed(contour) : contour; }

Contour transformed(Contour contour, const Transform& transform) {
  for (Vertex& vertex : contour.vertices) {
    vertex.at = transform(vertex.at);
    if (transform.mirrors() && vertex.bulge != 0) vertex.bulge = -vertex.bulge;
  }
  return contour;
}

Contour tidied(const Contour& contour) {
  std::vector<Segment> kept;
  for (Segment segment : contour.segments()) {
    if (!kept.empty()) segment.from = kept.back().to;
    if (distance(segment.from, segment.to) < kSamePlace) continue;
    if (!segment.is_arc()) segment.bulge = 0;
    if (const auto both = kept.empty() ? std::nullopt : as_one(kept.back(), segment)) {
      kept.back() = *both;
    } else {
      kept.push_back(segment);
    }
  }
  // The last and the first may be one too.
  if (const auto both = contour.closed && kept.size() > 2 ? as_one(kept.back(), kept.front()) : std::nullopt) {
    kept.front() = *both;
    kept.pop_back();
  }
  return Contour::chain(kept, contour.closed);
}

std::vector<Point> flattened(const Contour& contour, double tolerance) {
  assert(tolerance > 0);
  std::vector<Point> points;
  for (const Segment& segment : contour.segments()) {
    points.push_back(segment.from);
    if (!segment.is_arc()) continue;
    // A chord over an angle a leaves its arc by at most r a^2 / 8.
    const double widest_step = std::min(std::sqrt(8 * tolerance / segment.radius()), kPi / 4);
    const int steps = static_cast<int>(std::ceil(std::abs(segment.sweep()) / widest_step));
    for (int k = 1; k < steps; ++k) points.push_back(segment.at(static_cast<double>(k) / steps));
  }
  if (!contour.closed && !contour.vertices.empty()) points.push_back(contour.vertices.back().at);
  return points;
}

}  // namespace nestwright
