// A shape is flattened outward, grown by sweeping its edges, and then thinned. Each step only ever adds material.
#include "geometry/envelope.hpp"

#include <queue>
#include <tuple>

#include "geometry/trigonometry.hpp"

namespace nestwright {
namespace {

// Rings this simple are left exactly as they are: thinning them would save no time and could spoil an exact fit.
constexpr std::size_t kFewCorners = 12;
constexpr double kArcStep = kPi / 48;  // radians for each corner, which strays by 0.05 % of the radius

// Adds the corners between an arc's ends: on tangents where it bulges out of the material, on chords where it bites in.
void add_arc(Ring& ring, const Segment& arc) {
  std::vector<double> stops = arc.extremes();
  stops.push_back(1);
  double start = 0;
  for (const double stop : stops) {
    const int steps = static_cast<int>(std::ceil((stop - start) * std::abs(arc.sweep()) / kArcStep));
    const double step = (stop - start) / steps;
    for (int k = 0; k < steps; ++k) {
      const double share = start + k * step;
      ring.push_back(checked_to_grid(
          arc.bulge > 0 ? arc.at(share) + arc.tangent(share) * (arc.radius() * trig::tan(step * arc.sweep() / 2))
                        : arc.at(share + step)));
    }
    start = stop;
  }
}

// A polygon that holds all the contour's material, and has the same bounding box.
Ring flattened_outward(const Contour& contour) {
  Ring ring;
  for (const Segment& segment : contour.segments()) {
    ring.push_back(checked_to_grid(segment.from));
    if (segment.is_arc()) add_arc(ring, segment);
  }
  return ring;
}

// The ring plus a strip along each edge and a fan at each outer corner, as one loop that crosses itself.
Ring swept(const Ring& ring, double reach) {
  Ring loop;
  const std::size_t count = ring.size();
  for (std::size_t i = 0; i < count; ++i) {
    const Point corner = to_point(ring[i]);
    const Point in = unit(corner - to_point(ring[(i + count - 1) % count]));
    const Point out = unit(to_point(ring[(i + 1) % count]) - corner);
    const Segment fan{corner - left_of(in) * reach, corner - left_of(out) * reach,
                      trig::tan(angle_between(in, out) / 4)};
    if (!fan.is_arc()) {
      loop.push_back(checked_to_grid(fan.from));
    } else if (fan.bulge > 0) {
      add_arc(loop, fan);
    } else {
      loop.insert(loop.end(), {checked_to_grid(fan.from), ring[i], checked_to_grid(fan.to)});
    }
  }
  return loop;
}

// Removes corners in the order of the area that each removal changes, as Visvalingam and Whyatt do ("Line
// generalisation by repeated elimination of points", 1993). It only ever adds material: an inner corner is cut across,
// and an edge between two outer corners gives way to the meeting point of its neighbours.
class Thinner {
 public:
  explicit Thinner(const Ring& ring) : box_(bounds(ring).grown(1)), count_(ring.size()) {
    for (std::size_t i = 0; i < count_; ++i) {
      corners_.push_back({to_point(ring[i]), (i + count_ - 1) % count_, (i + 1) % count_});
    }
    for (std::size_t i = 0; i < count_; ++i) queue_removal(i);
  }

  // Removes corners until the next would take the added area past `area`.
  Ring removing_up_to(double area) {
    while (count_ > kFewCorners && !queue_.empty() && std::get<0>(queue_.top()) <= area) {
      const auto [cost, index, version] = queue_.top();
      queue_.pop();
      if (corners_[index].removed || corners_[index].version != version) continue;
      area -= cost;
      remove(index);
    }
    Ring ring;
    for (const Corner& corner : corners_) {
      if (!corner.removed) ring.push_back(checked_to_grid(corner.at));
    }
    return ring;
  }

 private:
  struct Corner {
    Point at;
    std::size_t before;
    std::size_t after;
    Point next_moves_to{};
    int version = 0;  // tells a current entry of the queue from a stale one
    bool removed = false;
  };
  using Removal = std::tuple<double, std::size_t, int>;  // the added area, the corner and its version

  // Queues the removal of a corner, unless it would cut into the shape or reach out of its box.
  void queue_removal(std::size_t index) {
    Corner& corner = corners_[index];
    const Corner& next = corners_[corner.after];
    const Point in = corner.at - corners_[corner.before].at;
    const Point edge = next.at - corner.at;
    const Point out = corners_[next.after].at - next.at;
    ++corner.version;
    corner.next_moves_to = next.at;
    double twice_cost = -cross(in, edge);
    // This is an outer corner. If the next one is too, the edges before and after them are extended to meet.
    if (twice_cost < 0) {
      if (cross(edge, out) <= 0 || cross(in, out) <= 0) return;
      corner.next_moves_to = corner.at + in * (cross(edge, out) / cross(in, out));
      if (!box_.holds(corner.next_moves_to)) return;
      twice_cost = cross(corner.next_moves_to - corner.at, edge);
    }
    queue_.emplace(twice_cost / 2, index, corner.version);
  }

  void remove(std::size_t index) {
    Corner& corner = corners_[index];
    corner.removed = true;
    --count_;
    corners_[corner.after].at = corner.next_moves_to;
    corners_[corner.after].before = corner.before;
    corners_[corner.before].after = corner.after;
    for (const std::size_t near :
         {corners_[corner.before].before, corner.before, corner.after, corners_[corner.after].after}) {
      queue_removal(near);
    }
  }

  Box box_;
  std::size_t count_;
  std::vector<Corner> corners_;
  std::priority_queue<Removal, std::vector<Removal>, std::greater<>> queue_;
};

// The union mends any ring that thinning has made cross itself or another.
std::vector<Ring> all_thinned(std::vector<Ring> rings, double slack) {
  for (Ring& ring : rings) ring = thinned(ring, slack);
  return positive_union(rings);
}

}  // namespace

Ring thinned(const Ring& ring, double slack) {
  return Thinner(ring).removing_up_to(slack * std::abs(signed_area(ring)));
}

std::vector<Ring> envelope(std::span<const Contour> shape, double reach, double slack) {
  if (!std::isfinite(reach)) throw GeometryFailure("a shape cannot be grown by a distance that is not a finite number");
  std::vector<Ring> rings;
  for (const Contour& contour : shape) rings.push_back(flattened_outward(contour));
  rings = positive_union(rings);
  if (reach >= 1) {
    rings = all_thinned(rings, slack / 8);  // sweeping thousands of corners would be slow
    for (Ring& ring : rings) ring = swept(ring, reach);
    rings = positive_union(rings);
  }
  return all_thinned(rings, slack);
}

// Andrew's monotone chain ("Another efficient algorithm for convex hulls in two dimensions", 1979).
std::vector<Point> convex_hull(std::vector<Point> points) {
  std::ranges::sort(points, {}, [](Point p) { return std::pair(p.x, p.y); });
  if (points.size() < 3) return points;
  std::vector<Point> hull;
  for (int half = 0; half < 2; ++half) {
    const std::size_t start = hull.size();
    for (const Point p : points) {
      while (hull.size() >= start + 2 && cross(hull.back() - hull[hull.size() - 2], p - hull.back()) <= 0) {
        hull.pop_back();
      }
      hull.push_back(p);
    }
    hull.pop_back();
    std::ranges::reverse(points);
  }
  return hull;
}

}  // namespace nestwright
