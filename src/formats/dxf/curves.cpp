// Group codes and flags are those of Autodesk's DXF Reference. 10 is the first point, 40 a radius or a knot, 41 a
// weight, 42 a bulge, 50 and 51 are angles, 70 holds flags (1 is closed), and 210 is the normal of the entity's plane.
#include "formats/dxf/curves.hpp"

#include "nestwright/model/error.hpp"

namespace nestwright::formats::dxf {
namespace {

constexpr double kFullTurn = 2 * kPi;
constexpr int kHighestDegree = 15;  // bounds the work for each span of a spline

// In three dimensions.
struct Vector {
  Point flat;
  double z;
};

Vector cross(const Vector& a, const Vector& b) {
  return {{a.flat.y * b.z - a.z * b.flat.y, a.z * b.flat.x - a.flat.x * b.z}, cross(a.flat, b.flat)};
}

Vector unit(const Vector& v) {
  const double size = std::sqrt(dot(v.flat, v.flat) + v.z * v.z);
  return size > 0 ? Vector{v.flat / size, v.z / size} : Vector{{}, 1};
}

Vector normal_of(const Record& record) { return unit(Vector{record.point(210), record.number(230, 1)}); }

// From `start` counter-clockwise to `end`. Ends a full turn apart make a full turn, and equal ones nothing.
double sweep_between(double start, double end) {
  constexpr double kRounded = 1e-9;  // radians
  const double sweep = std::fmod(std::fmod(end - start, kFullTurn) + kFullTurn, kFullTurn);
  const bool whole = std::abs(end - start) > kPi && std::abs(std::remainder(end - start, kFullTurn)) < 1e-5;
  return whole ? kFullTurn : sweep < kRounded || sweep > kFullTurn - kRounded ? 0 : sweep;
}

// An ARC or a CIRCLE, in its object coordinate system.
Contour arc(const Record& record) {
  const double start = to_radians(record.number(50));
  const double sweep = record.is("CIRCLE") ? kFullTurn : sweep_between(start, to_radians(record.number(51, 360)));
  const double radius = std::abs(record.number(40));
  return sweep == kFullTurn ? Contour::circle(record.point(10), radius)
                            : Contour::arc(record.point(10), radius, start, sweep);
}

// An LWPOLYLINE holds its vertices itself. Each X (10) starts a new one, and its Y and bulge follow.
Contour light_polyline(const Record& record) {
  Contour contour{{}, record.flag(70, 1)};
  for (const Tag& tag : record.tags()) {
    if (tag.code() == 10) contour.vertices.push_back({{tag.number(), 0}});
    if (tag.code() == 20 && !contour.vertices.empty()) contour.vertices.back().at.y = tag.number();
    if (tag.code() == 42 && !contour.vertices.empty()) contour.vertices.back().bulge = tag.number();
  }
  return contour;
}

// The older POLYLINE has a VERTEX record for each vertex.
Contour polyline(const Entity& entity) {
  constexpr unsigned kSplineFrame = 16;  // the flag of a control point, which is not on the curve
  Contour contour{{}, entity.record.flag(70, 1)};
  for (const Record& vertex : entity.followers) {
    if (vertex.is("VERTEX") && !vertex.flag(70, kSplineFrame)) {
      contour.vertices.push_back({vertex.point(10), vertex.number(42)});
    }
  }
  return contour;
}

// An ellipse is in its block's coordinates; its normal only says which way it runs.
std::vector<Bezier> ellipse(const Record& record) {
  const Vector major{record.point(11), record.number(31)};
  const Transform axes{major.flat, cross(normal_of(record), major).flat * record.number(40, 1), record.point(10)};
  const double start = record.number(41);
  const double sweep = sweep_between(start, record.number(42, kFullTurn));
  return ellipse_pieces(axes, start, sweep == 0 ? kFullTurn : sweep);
}

// A smooth curve through the fit points (11), with the tangents at its ends (12 and 13) if they are given.
std::vector<Bezier> fit_point_spline(const Record& record) {
  std::vector<Point> points = record.points(11);
  const auto same = [](Point a, Point b) { return distance(a, b) < kSamePlace * kSamePlace; };
  points.erase(std::unique(points.begin(), points.end(), same), points.end());
  const bool closed = record.flag(70, 1) && points.size() > 2;
  if (closed && same(points.front(), points.back())) points.pop_back();
  if (points.size() < 2) return {};
  return interpolating_pieces(points, closed, record.point(12), record.point(13));
}

// Control points define the curve exactly, so they come before fit points.
std::vector<Bezier> spline(const Record& record) {
  const std::vector<Point> points = record.points(10);
  if (points.empty()) return fit_point_spline(record);
  const std::vector<double> weights = record.numbers(41);
  std::vector<ControlPoint> controls;
  for (const Point point : points) {
    controls.push_back({point, weights.size() == points.size() ? weights[controls.size()] : 1});
    if (controls.back().weight < 1e-9 || controls.back().weight > 1e9) {
      throw Error("a weight is not above zero, or is vast");
    }
  }
  if (record.integer(71, 3) < 1 || record.integer(71, 3) > kHighestDegree) {
    throw Error("its degree is not from 1 to 15");
  }
  auto degree = static_cast<std::size_t>(record.integer(71, 3));
  std::vector<double> knots = record.numbers(40);
  if (knots.empty()) {  // evenly spaced, then, and reaching both ends
    degree = std::min(degree, controls.size() - 1);
    for (std::size_t i = 0; i <= controls.size() + degree; ++i) {
      knots.push_back(static_cast<double>(std::clamp(i, degree, controls.size())));
    }
  }
  // A closed (1) or periodic (2) spline may leave out the control points that repeat.
  if (record.flag(70, 3) && knots.size() == controls.size() + 2 * degree + 1) {
    for (std::size_t i = 0; i < degree; ++i) controls.push_back(controls[i]);
  }
  if (knots.size() != controls.size() + degree + 1 || !std::ranges::is_sorted(knots) || controls.size() <= degree) {
    if (record.points(11).size() >= 2) return fit_point_spline(record);
    throw Error("its knots do not match its control points; save the drawing again, with splines as polylines");
  }
  return spline_pieces(controls, knots, degree);
}

// A helix carries its spline first.
Record spline_part(const Record& helix) {
  const auto own = std::ranges::find(helix.tags().subspan(1), "AcDbHelix", &Tag::text);
  return Record({helix.tags().begin(), own});
}

// Each line of a multiline lies a distance along each vertex's mitre.
std::vector<Contour> multiline(const Record& record) {
  const std::vector<Point> vertices = record.points(11);
  const std::vector<Point> mitres = record.points(13);
  const std::span<const Tag> tags = record.tags();
  std::vector<Contour> lines;
  std::size_t seen = 0;
  std::size_t line = 0;
  for (std::size_t i = 0; i + 1 < tags.size(); ++i) {
    if (tags[i].code() == 13) {
      ++seen;
      line = 0;
    }
    if (tags[i].code() != 74 || tags[i + 1].code() != 41 || seen == 0 || seen > vertices.size()) continue;
    if (line == lines.size()) lines.push_back({{}, record.flag(71, 2)});
    lines[line++].vertices.push_back({vertices[seen - 1] + mitres[seen - 1] * tags[i + 1].number()});
  }
  return lines;
}

}  // namespace

// The "arbitrary axis algorithm" of the DXF reference.
Transform object_axes(const Record& record) {
  const Vector normal = normal_of(record);
  const bool near_z = std::abs(normal.flat.x) < 1.0 / 64 && std::abs(normal.flat.y) < 1.0 / 64;
  const Vector x_axis = unit(cross(near_z ? Vector{{0, 1}, 0} : Vector{{}, 1}, normal));
  return {x_axis.flat, cross(normal, x_axis).flat, normal.flat * record.number(30, record.number(38))};
}

// Lines and 3D polylines have heights at their points. All other entities lie in a plane, which their normal gives.
bool lies_flat(const Entity& entity) {
  constexpr double kSlope = 0.01;  // shortens by 0.005 %
  const Record& record = entity.record;
  if (record.is("LINE")) {
    const double run = distance(record.point(10), record.point(11));
    return std::abs(record.number(30) - record.number(31)) <= kSlope * run + kSamePlace;
  }
  if (!record.is("POLYLINE") || !record.flag(70, 8)) return length(normal_of(record).flat) <= kSlope;
  return std::ranges::adjacent_find(entity.followers, [](const Record& a, const Record& b) {
           return b.is("VERTEX") &&
                  std::abs(a.number(30) - b.number(30)) > kSlope * distance(a.point(10), b.point(10)) + kSamePlace;
         }) == entity.followers.end();
}

bool is_rebuilt_spline(const Record& record) {
  if (!record.is("SPLINE")) return false;
  const std::size_t points = record.points(10).size();
  if (points == 0) return false;  // fit points alone are a whole definition
  const std::size_t weights = record.numbers(41).size();
  const std::vector<double> knots = record.numbers(40);
  const auto degree = static_cast<std::size_t>(record.integer(71, 3));
  const bool knots_suit = (knots.size() == points + degree + 1 && points > degree) ||
                          (record.flag(70, 3) && knots.size() == points + 2 * degree + 1);
  return !knots_suit || !std::ranges::is_sorted(knots) || (weights != 0 && weights != points);
}

std::optional<std::vector<Contour>> curves_of(const Entity& entity, const Transform& transform, Canvas& canvas) {
  constexpr unsigned kSpatial = 8;     // the flag of a 3D polyline, whose points are in its block's coordinates
  constexpr unsigned kMesh = 16 | 64;  // those of a polygon mesh and a polyface mesh
  const Record& record = entity.record;
  const auto in_block = [&](const auto& curve) { return std::vector{canvas.placed(curve, transform)}; };
  const auto in_object = [&](const Contour& curve) {
    return std::vector{canvas.placed(curve, transform * object_axes(record))};
  };
  if (record.is("LINE")) return in_block(Contour{{{record.point(10)}, {record.point(11)}}});
  if (record.is("ARC") || record.is("CIRCLE")) return in_object(arc(record));
  if (record.is("LWPOLYLINE")) return in_object(light_polyline(record));
  if (record.is("POLYLINE") && !record.flag(70, kMesh)) {
    return record.flag(70, kSpatial) ? in_block(polyline(entity)) : in_object(polyline(entity));
  }
  if (record.is("ELLIPSE")) return in_block(ellipse(record));
  if (record.is("SPLINE") || record.is("HELIX")) return in_block(spline(spline_part(record)));
  if (!record.is("MLINE")) return std::nullopt;
  std::vector<Contour> lines = multiline(record);
  for (Contour& line : lines) line = canvas.placed(line, transform);
  return lines;
}

}  // namespace nestwright::formats::dxf
