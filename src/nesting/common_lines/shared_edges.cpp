#include "nesting/common_lines/shared_edges.hpp"

#include "nesting/tuning.hpp"

namespace nestwright::nesting {

double shared_length(const CommonLines& rules, const Segment& own, const Segment& other, double gap) {
  if (dot(own.to - own.from, other.to - other.from) >= 0) return 0;
  const Point along = unit(own.to - own.from);
  const double first = cross(along, other.from - own.from);
  const double second = cross(along, other.to - own.from);
  if (std::max(std::abs(first), std::abs(second)) > gap || std::abs(first - second) > 2 * rules.play) return 0;
  const double both = std::min(dot(other.from - own.from, along), distance(own.from, own.to)) -
                      std::max(dot(other.to - own.from, along), 0.0);
  return both >= rules.shortest ? both : 0;
}

double shared_length(const PoseLibrary& library, const Position& own, const Position& other, double gap, Work& work) {
  const Box zone = library.poses[other.pose].box.moved(other.at).grown(gap);
  work += kTuning.cost.visit;
  if (!zone.meets(library.poses[own.pose].box.moved(own.at))) return 0;
  const std::vector<Segment>& others = straights_of(library, other.pose);
  double sum = 0;
  for (const Segment& straight : straights_of(library, own.pose)) {
    const Segment edge = on_sheet(library, straight, own);
    work += kTuning.cost.edge_pair;
    if (!zone.meets(Box::between(edge.from, edge.to))) continue;
    work += kTuning.cost.edge_pair * std::ssize(others);
    for (const Segment& each : others) {
      sum += std::round(shared_length(library.common_lines, edge, on_sheet(library, each, other), gap));
    }
  }
  return sum;
}

double likely_shared_length(const PoseLibrary& library, const Piece& own, const Piece& other, Work& work) {
  const double size = std::min(library.poses[own.pose].size, library.poses[other.pose].size);
  return shared_length(library, {own.pose, 0, own.at}, {other.pose, 0, other.at},
                       kTuning.common_lines.closable_gap * size, work);
}

}  // namespace nestwright::nesting
