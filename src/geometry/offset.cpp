// Each segment sweeps a band and each convex corner a wedge. Their boundaries add up to one curve that crosses itself,
// and what it winds round is the answer (Chen and McMains, "Polygon offsetting by computing winding numbers", 2005).
// Clipper finds that on fine chords, and the chords are then made arcs again.
#include "geometry/offset.hpp"

#include "geometry/box_tree.hpp"
#include "geometry/polygon.hpp"
#include "geometry/trigonometry.hpp"

namespace nestwright {
namespace {

constexpr double kGridPerMm = 1e5;           // so that rounding is a hundredth of kOffsetError
constexpr double kChord = kOffsetError / 5;  // mm that a chord may leave its arc
constexpr double kOnArc = kOffsetError / 3;  // mm; a chord so near to an arc was cut from it

// Makes the raw offset curves, and remembers their arcs. The grid is centred on `origin`, to keep its numbers small.
class Sweep {
 public:
  explicit Sweep(Point origin) : origin_(origin) {}

  // The raw curve to the right of a closed chain, or to the left if the distance is negative.
  Ring beside(const std::vector<Segment>& chain, double distance) {
    Ring ring;
    for (std::size_t i = 0; i < chain.size(); ++i) {
      const Segment& edge = chain[i];
      const Segment& next = chain[(i + 1) % chain.size()];
      const Point end = edge.to - left_of(edge.tangent(1)) * distance;
      // An arc that is offset past its own centre shrinks to that point.
      if (edge.is_arc() && edge.radius() + (edge.bulge > 0 ? distance : -distance) <= 0) {
        add(ring, edge.centre());
      } else {
        add(ring, {edge.from - left_of(edge.tangent(0)) * distance, end, edge.bulge});
      }
      double turn = angle_between(edge.tangent(1), next.tangent(0));
      // Where the chain doubles back, the curve goes round the tip.
      if (std::abs(turn) > kPi - 1e-6) turn = std::copysign(kPi, distance);
      if (std::abs(turn * distance) < kChord) continue;
      // An outer corner is rounded. At an inner one, a detour through the corner makes a loop that the union removes.
      if (turn * distance > 0) {
        add(ring, {end, edge.to - left_of(next.tangent(0)) * distance, trig::tan(turn / 4)});
      } else {
        add(ring, edge.to);
      }
    }
    return ring;
  }

  // What the raw curves wind round, with its arcs restored. Slivers that only rounding has made are dropped.
  std::vector<Contour> boundary(const std::vector<Ring>& rings) const {
    std::vector<Box> boxes;
    boxes.reserve(arcs_.size());
    for (const Segment& arc : arcs_) boxes.push_back(arc.bounds().grown(kOnArc));
    const BoxTree tree(boxes);
    std::vector<Contour> contours;
    for (const Ring& ring : positive_union(rings)) {
      Contour contour = with_arcs(ring, tree);
      const bool is_hairline = std::abs(signed_area(contour)) < length(contour) * kChord / 2;
      if (contour.vertices.size() > 1 && !is_hairline) contours.push_back(std::move(contour));
    }
    return contours;
  }

 private:
  void add(Ring& ring, Point p) const {
    const GridPoint on_grid = checked_to_grid((p - origin_) * kGridPerMm);
    if (ring.empty() || ring.back() != on_grid) ring.push_back(on_grid);
  }

  void add(Ring& ring, const Segment& whole) {
    for (const Segment& piece :
         whole.split(std::abs(whole.sweep()) > kPi + 1e-6 ? std::vector{0.5} : std::vector<double>{})) {
      if (piece.is_arc()) arcs_.push_back(piece);
      for (const Point p : flattened(Contour::chain({&piece, 1}, false), kChord)) add(ring, p);
    }
  }

  // Replaces each run of chords that were cut from one arc by a piece of that arc.
  Contour with_arcs(const Ring& ring, const BoxTree& tree) const {
    const auto chord = [&](std::size_t i) {
      return Segment{origin_ + to_point(ring[i % ring.size()]) / kGridPerMm,
                     origin_ + to_point(ring[(i + 1) % ring.size()]) / kGridPerMm};
    };
    std::vector<const Segment*> carriers(ring.size());
    for (std::size_t i = 0; i < ring.size(); ++i) {
      carriers[i] = carrier_of(chord(i), i > 0 ? carriers[i - 1] : nullptr, tree);
    }
    // Start where an arc starts, so that the ring's seam does not split one.
    std::size_t first = 0;
    while (first + 1 < ring.size() && carriers[first] != nullptr && carriers[first] == carriers.back()) ++first;
    std::vector<Segment> segments;
    const Segment* before = nullptr;
    for (std::size_t i = first; i < first + ring.size(); ++i) {
      const Segment* arc = carriers[i % ring.size()];
      if (arc == nullptr || arc != before) segments.push_back(chord(i));
      before = arc;
      if (arc == nullptr) continue;
      Segment& last = segments.back();
      last.to = chord(i).to;
      last.bulge = trig::tan((arc->nearest_share(last.to) - arc->nearest_share(last.from)) * arc->sweep() / 4);
    }
    return tidied(Contour::chain(segments, true));
  }

  // The arc that the chord lies on, or null. `likely` is tried first.
  const Segment* carrier_of(const Segment& chord, const Segment* likely, const BoxTree& tree) const {
    const auto carries = [&](const Segment& arc) {
      return arc.distance_to(chord.to) <= kOnArc && arc.distance_to(chord.at(0.5)) <= kOnArc &&
             arc.distance_to(chord.from) <= kOnArc;
    };
    if (likely != nullptr && carries(*likely)) return likely;
    const Segment* found = nullptr;
    tree.search({chord.to, chord.to}, [&](std::size_t i) {
      if (found == nullptr && carries(arcs_[i])) found = &arcs_[i];
    });
    return found;
  }

  Point origin_;
  std::vector<Segment> arcs_;
};

// NaN fails every comparison, so a contour that had one could be dropped as if it were empty.
void require_finite(std::span<const Contour> contours, double distance) {
  const auto is_sound = [](const Vertex& vertex) { return is_finite(vertex.at) && std::isfinite(vertex.bulge); };
  if (!std::isfinite(distance) || !std::ranges::all_of(contours, [&](const Contour& each) {
        return std::ranges::all_of(each.vertices, is_sound);
      })) {
    throw GeometryFailure("a contour cannot be offset, because a coordinate or the distance is not a finite number");
  }
}

}  // namespace

std::vector<Contour> offset(std::span<const Contour> region, double distance) {
  require_finite(region, distance);
  if (region.empty()) return {};
  if (const auto circle = region.size() == 1 ? as_circle(region.front()) : std::nullopt) {
    if (circle->radius + distance < kChord) return {};
    return {Contour::circle(circle->centre, circle->radius + distance)};
  }
  Sweep sweep(bounds(region.front()).centre());
  std::vector<Ring> rings;
  for (const Contour& contour : region) rings.push_back(sweep.beside(tidied(contour).segments(), distance));
  return sweep.boundary(rings);
}

std::vector<Contour> clear_of(std::span<const Contour> region, std::span<const Contour> curves, double distance) {
  require_finite(region, distance);
  require_finite(curves, distance);
  if (region.empty()) return {};
  Sweep sweep(bounds(region.front()).centre());
  std::vector<Ring> rings;
  for (const Contour& contour : region) rings.push_back(sweep.beside(tidied(contour).segments(), 0));
  for (const Contour& curve : curves) {
    std::vector<Segment> there_and_back = tidied(curve).segments();
    for (std::size_t i = there_and_back.size(); i-- > 0;) there_and_back.push_back(there_and_back[i].reversed());
    rings.push_back(sweep.beside(there_and_back, -distance));
  }
  return sweep.boundary(rings);
}

}  // namespace nestwright
