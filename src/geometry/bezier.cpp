// A curve is fitted by a biarc, which is two arcs with a common tangent (Bolton, "Biarc curves", 1975). Where that
// strays too far, the curve is halved and each half is fitted.
#include "geometry/bezier.hpp"

#include <array>
#include <utility>

#include "geometry/trigonometry.hpp"

namespace nestwright {
namespace {

constexpr int kDeepest = 12;                 // halvings; only a cusp gets this far
constexpr double kSameDirection = 1e-4;      // radians
constexpr double kToleranceOfSize = 2.5e-4;  // small curves are fitted more finely, so that small parts keep their area

// Interpolates in homogeneous coordinates, which makes the usual algorithms hold for rational curves.
ControlPoint mixed(const ControlPoint& a, const ControlPoint& b, double share) {
  const double weight = a.weight + (b.weight - a.weight) * share;
  return {a.at + (b.at - a.at) * (share * b.weight / weight), weight};
}

// De Casteljau's algorithm.
Point point_at(Bezier curve, double t) {
  for (std::size_t count = curve.size() - 1; count > 0; --count) {
    for (std::size_t i = 0; i < count; ++i) curve[i] = mixed(curve[i], curve[i + 1], t);
  }
  return curve.front().at;
}

// The points that de Casteljau's algorithm passes through are the control points of the two halves.
std::pair<Bezier, Bezier> halves(Bezier curve) {
  Bezier first{curve.front()};
  for (std::size_t count = curve.size() - 1; count > 0; --count) {
    for (std::size_t i = 0; i < count; ++i) curve[i] = mixed(curve[i], curve[i + 1], 0.5);
    first.push_back(curve.front());
  }
  return {std::move(first), std::move(curve)};
}

// Toward the first control point that is somewhere else.
template <class Iterator>
Point heading(const Iterator& first, const Iterator& end) {
  const auto other = std::find_if(first, end, [&](const auto& p) { return distance(p.at, first->at) > kSamePlace; });
  return other == end ? Point{} : other->at - first->at;
}

// One segment if the tangents allow it, else two arcs that meet on the chord's bisector. None if it bends too far.
std::vector<Segment> biarc(const Bezier& curve) {
  const Point from = curve.front().at;
  const Point to = curve.back().at;
  const double leaving = angle_between(heading(curve.begin(), curve.end()), to - from);
  const double arriving = angle_between(to - from, -heading(curve.rbegin(), curve.rend()));
  if (from == to || std::max(std::abs(leaving), std::abs(arriving)) > 0.51 * kPi) return {};
  if (std::max(std::abs(leaving), std::abs(arriving)) < kSameDirection) return {{from, to}};
  if (std::abs(leaving - arriving) < kSameDirection) return {{from, to, trig::tan((leaving + arriving) / 4)}};
  const double lean = (leaving + arriving) / 4;
  const Point joint = (from + to) / 2 - left_of(to - from) * (trig::tan(lean) / 2);
  return {{from, joint, trig::tan((leaving - lean) / 2)}, {joint, to, trig::tan((arriving - lean) / 2)}};
}

// Judged at samples, and so with a margin for what lies between them.
bool follows(const std::vector<Segment>& fit, const Bezier& curve, double tolerance) {
  constexpr double kMissedBetweenSamples = 1.2;
  const int samples = 2 * static_cast<int>(curve.size()) + 4;
  for (int k = 1; k < samples; ++k) {
    const Point p = point_at(curve, static_cast<double>(k) / samples);
    if (std::min(fit.front().distance_to(p), fit.back().distance_to(p)) * kMissedBetweenSamples > tolerance) {
      return false;
    }
  }
  return true;
}

// The diagonal of the box round the control points, which also holds the curve.
double extent(const Bezier& curve) {
  Box box;
  for (const ControlPoint& control : curve) box.add(control.at);
  return length(box.size());
}

void fit(Contour& contour, const Bezier& curve, double tolerance, int depth) {
  if (depth == kDeepest || extent(curve) < tolerance) {
    contour.append({curve.front().at, curve.back().at});
  } else if (const std::vector<Segment> arcs = biarc(curve); !arcs.empty() && follows(arcs, curve, tolerance)) {
    for (const Segment& arc : arcs) contour.append(arc);
  } else {
    const auto [first, second] = halves(curve);
    fit(contour, first, tolerance, depth + 1);
    fit(contour, second, tolerance, depth + 1);
  }
}

}  // namespace

void append_fitted(Contour& contour, const Bezier& curve, double tolerance) {
  fit(contour, curve, std::clamp(extent(curve) * kToleranceOfSize, tolerance / 4, tolerance), 0);
}

// An arc of up to a quarter turn is exactly a rational quadratic, whose middle weight is the cosine of half its angle.
std::vector<Bezier> ellipse_pieces(const Transform& axes, double start, double sweep) {
  const int count = std::max(1, static_cast<int>(std::ceil(std::abs(sweep) / (kPi / 2) - 1e-9)));
  const double step = sweep / count;
  const double weight = trig::cos(step / 2);
  std::vector<Bezier> pieces;
  pieces.reserve(count);
  for (int k = 0; k < count; ++k) {
    pieces.push_back({{axes(direction(start + k * step))},
                      {axes(direction(start + (k + 0.5) * step) / weight), weight},
                      {axes(direction(start + (k + 1) * step))}});
  }
  return pieces;
}

// Each Bézier point is a value of the span's blossom, found by de Boor's algorithm.
std::vector<Bezier> spline_pieces(std::span<const ControlPoint> controls, std::span<const double> knots,
                                  std::size_t degree) {
  std::vector<Bezier> pieces;
  for (std::size_t span = degree; span < controls.size(); ++span) {
    if (knots[span] >= knots[span + 1]) continue;
    Bezier& piece = pieces.emplace_back();
    for (std::size_t at_end = 0; at_end <= degree; ++at_end) {
      const std::span<const ControlPoint> near = controls.subspan(span - degree, degree + 1);
      Bezier work(near.begin(), near.end());
      for (std::size_t level = 1; level <= degree; ++level) {
        const double t = knots[level <= at_end ? span + 1 : span];
        for (std::size_t i = degree; i >= level; --i) {
          const double low = knots[span - degree + i];
          work[i] = mixed(work[i - 1], work[i], (t - low) / (knots[span + 1 + i - level] - low));
        }
      }
      piece.push_back(work.back());
    }
  }
  return pieces;
}

// Solves for the slopes that make the second derivative continuous, by Gauss-Seidel iteration.
std::vector<Bezier> interpolating_pieces(std::span<const Point> points, bool closed, Point start_tangent,
                                         Point end_tangent) {
  constexpr int kSweeps = 50;  // each at least halves the error, since the system is diagonally dominant
  const std::size_t count = points.size();
  const auto chord = [&](std::size_t i) { return points[(i + 1) % count] - points[i % count]; };
  std::vector<Point> slopes(count);
  const auto balanced = [&](std::size_t i) {
    if (!closed && i == 0) return start_tangent != Point{} ? unit(start_tangent) : (unit(chord(0)) * 3 - slopes[1]) / 2;
    if (!closed && i == count - 1) {
      return end_tangent != Point{} ? unit(end_tangent) : (unit(chord(i - 1)) * 3 - slopes[i - 1]) / 2;
    }
    const Point in = chord(i + count - 1);
    const Point out = chord(i);
    return ((unit(in) * 3 - slopes[(i + count - 1) % count]) * length(out) +
            (unit(out) * 3 - slopes[(i + 1) % count]) * length(in)) /
           (2 * (length(in) + length(out)));
  };
  for (int sweep = 0; sweep < kSweeps; ++sweep) {
    for (std::size_t i = 0; i < count; ++i) slopes[i] = balanced(i);
  }
  std::vector<Bezier> pieces;
  for (std::size_t i = 0; i + (closed ? 0 : 1) < count; ++i) {
    const std::size_t next = (i + 1) % count;
    const double third = length(chord(i)) / 3;
    pieces.push_back(
        {{points[i]}, {points[i] + slopes[i] * third}, {points[next] - slopes[next] * third}, {points[next]}});
  }
  return pieces;
}

Contour stretched(const Contour& contour, const Transform& transform, double tolerance) {
  if (transform.keeps_circles()) return transformed(contour, transform);
  Contour result;
  for (const Segment& segment : contour.segments()) {
    if (!segment.is_arc()) {
      result.append({transform(segment.from), transform(segment.to)});
      continue;
    }
    const Point spoke = segment.from - segment.centre();
    for (const Bezier& piece :
         ellipse_pieces(transform * Transform{spoke, left_of(spoke), segment.centre()}, 0, segment.sweep())) {
      append_fitted(result, piece, tolerance);
    }
  }
  return Contour::chain(result.segments(), contour.closed);
}

}  // namespace nestwright
