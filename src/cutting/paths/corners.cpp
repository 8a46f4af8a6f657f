// A piece of an edge is reached if the tool can run beside it without entering any other edge. Pieces that fail this
// test are halved until they are short.
#include "cutting/paths/corners.hpp"

#include <optional>

#include "geometry/region.hpp"
#include "geometry/trigonometry.hpp"

namespace nestwright::cutting {
namespace {

// Walks along the edges, and gathers the stretches that the tool cannot touch.
class MissFinder {
 public:
  MissFinder(std::span<const Contour> edges, std::span<const Contour> paths, double radius)
      : edges_(edges), paths_(paths), radius_(radius) {
    for (const Contour& edge : edges) {
      const std::size_t first = misses_.size();
      for (const Segment& segment : edge.segments()) walk(segment);
      // A stretch that runs across the start of a closed edge was gathered as two.
      if (edge.closed && in_miss_ && misses_.size() > first + 1 && misses_[first].box.holds(edge.vertices.front().at)) {
        misses_[first].box.add(misses_.back().box);
        misses_[first].worst = std::max(misses_[first].worst, misses_.back().worst);
        misses_[first].entry = misses_.back().entry;
        misses_.pop_back();
      }
      in_miss_ = false;
    }
  }

  // A round tool of radius r misses a corner that turns by t by r (1 / cos(t / 2) - 1). That much is expected, for
  // turns of up to 100 degrees, and only a clearly greater miss is worth a warning.
  std::vector<Box> notable() const {
    std::vector<Box> boxes;
    for (const Miss& miss : misses_) {
      const double turn = std::min(std::abs(angle_between(miss.entry, miss.exit)), to_radians(100));
      if (miss.worst > radius_ * (1 / trig::cos(turn / 2) - 1) + 0.05 * radius_ + 0.02) boxes.push_back(miss.box);
    }
    return boxes;
  }

 private:
  struct Miss {
    Point entry;  // the edge's headings at the two ends of the stretch
    Point exit{};
    Box box{};
    double worst = 0;  // the most material that is left, in mm
  };

  bool is_touched(const Segment& piece) const {
    if (piece.is_arc() && piece.bulge < 0 && piece.radius() < radius_ - kSlack) return false;
    const Segment path{piece.from - left_of(piece.tangent(0)) * radius_, piece.to - left_of(piece.tangent(1)) * radius_,
                       piece.bulge};
    return edges_.distance(path, radius_) >= radius_ - kSlack;
  }

  void walk(const Segment& piece) {
    if (piece.from == piece.to) return;
    if (is_touched(piece)) {
      in_miss_ = false;
    } else if (piece.length() > radius_ / 8) {
      walk(piece.piece(0, 0.5));
      walk(piece.piece(0.5, 1));
    } else {
      if (!in_miss_) misses_.push_back({piece.tangent(0)});
      in_miss_ = true;
      Miss& miss = misses_.back();
      miss.exit = piece.tangent(1);
      miss.box.add(piece.bounds());
      miss.worst = std::max(miss.worst, paths_.distance(piece.from, 2 * radius_ + 1) - radius_);
    }
  }

  static constexpr double kSlack = 0.0005;  // mm

  Region edges_;
  Region paths_;
  double radius_;
  std::vector<Miss> misses_;
  bool in_miss_ = false;
};

}  // namespace

Contour with_dogbones(const Contour& path, std::span<const Contour> edges, double tool_radius) {
  std::vector<std::vector<Point>> tips(path.vertices.size());
  for (const Contour& edge : edges) {
    const std::vector<Segment> sides = edge.segments();
    for (std::size_t i = 0; i + (edge.closed ? 0 : 1) < sides.size(); ++i) {
      const Point in = sides[i].tangent(1);
      const Point out = sides[(i + 1) % sides.size()].tangent(0);
      const double turn = -angle_between(in, out);
      // A gentler corner leaves next to nothing, and a sharper one would need a long slot.
      if (turn < to_radians(25) || turn > to_radians(125)) continue;
      const Point corner = sides[i].to;
      // The path has a corner of its own on the bisector, unless the tool cannot get that near.
      const Point expected = corner + unit(out - in) * (tool_radius / trig::cos(turn / 2));
      const auto nearest =
          std::ranges::min_element(path.vertices, {}, [&](const Vertex& each) { return distance(each.at, expected); });
      if (distance(nearest->at, expected) > tool_radius / 4 || distance(nearest->at, corner) < tool_radius + 0.02) {
        continue;
      }
      tips[nearest - path.vertices.begin()].push_back(corner + unit(nearest->at - corner) * tool_radius);
    }
  }
  Contour result{{}, true};
  for (std::size_t i = 0; i < path.vertices.size(); ++i) {
    for (const Point tip : tips[i]) result.vertices.insert(result.vertices.end(), {{path.vertices[i].at}, {tip}});
    result.vertices.push_back(path.vertices[i]);
  }
  return result;
}

std::vector<Box> missed(std::span<const Contour> edges, std::span<const Contour> paths, double tool_radius) {
  return MissFinder(edges, paths, tool_radius).notable();
}

}  // namespace nestwright::cutting
