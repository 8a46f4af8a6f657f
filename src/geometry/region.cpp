// Edges are split until each runs one way in X and in Y. The box of its two ends then holds it, and a level ray crosses
// it at most once.
#include "geometry/region.hpp"

namespace nestwright {

Region::Region(std::span<const Contour> contours) {
  std::vector<Box> boxes;
  for (std::size_t i = 0; i < contours.size(); ++i) {
    for (const Segment& segment : contours[i].segments()) {
      for (const Segment& edge : segment.split(segment.extremes())) {
        edges_.push_back(edge);
        contour_of_edge_.push_back(i);
        boxes.push_back(Box::between(edge.from, edge.to));
        box_.add(boxes.back());
      }
    }
  }
  tree_ = BoxTree(boxes);
}

// Counts the edges that a ray toward +X crosses.
int Region::winding(Point p) const {
  if (!box_.holds(p)) return 0;
  int turns = 0;
  tree_.search({p, {kInfinity, p.y}}, [&](std::size_t i) {
    if (edges_[i].crosses_ray(p)) turns += edges_[i].to.y > edges_[i].from.y ? 1 : -1;
  });
  return turns;
}

bool Region::holds(Point p) const { return winding(p) % 2 != 0; }

double Region::distance(Point p, double limit) const {
  Box area = Box::around(p, limit);
  tree_.search(area, [&](std::size_t i) {
    limit = std::min(limit, edges_[i].distance_to(p));
    area = Box::around(p, limit);
  });
  return limit;
}

double Region::distance(const Segment& segment, double limit) const {
  const Box box = segment.bounds();
  Box area = box.grown(limit);
  tree_.search(area, [&](std::size_t i) {
    limit = std::min(limit, nestwright::distance(segment, edges_[i]));
    area = box.grown(limit);
  });
  return limit;
}

std::vector<std::size_t> Region::contours_near(Point p, double reach) const {
  std::vector<std::size_t> near;
  tree_.search(Box::around(p, reach), [&](std::size_t i) {
    if (edges_[i].distance_to(p) <= reach) near.push_back(contour_of_edge_[i]);
  });
  std::ranges::sort(near);
  near.erase(std::unique(near.begin(), near.end()), near.end());
  return near;
}

std::vector<Segment> Region::split(const Segment& segment) const {
  std::vector<double> shares;
  tree_.search(segment.bounds().grown(kSamePlace), [&](std::size_t i) {
    for (const Point p : crossings(segment, edges_[i])) shares.push_back(segment.nearest_share(p));
    for (const Point end : {edges_[i].from, edges_[i].to}) {  // where a shared stretch ends
      if (segment.distance_to(end) <= kSamePlace) shares.push_back(segment.nearest_share(end));
    }
  });
  // Meetings that differ only by rounding, from each other or from an end, would make empty pieces.
  const double least = 10 * kSamePlace / segment.length();
  std::ranges::sort(shares);
  std::erase_if(shares, [&](double share) { return share < least || share > 1 - least; });
  shares.erase(std::unique(shares.begin(), shares.end(), [&](double a, double b) { return b - a < least; }),
               shares.end());
  return segment.split(shares);
}

}  // namespace nestwright
