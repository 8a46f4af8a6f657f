#include "nestwright/model/part.hpp"

#include <utility>

namespace nestwright {

double area(const Part& part) {
  double net = std::abs(signed_area(part.outline));
  for (const Contour& hole : part.holes) net -= std::abs(signed_area(hole));
  return net;
}

bool on_material(const Part& part, Point p) {
  return encloses(part.outline, p) &&
         std::ranges::none_of(part.holes, [&](const Contour& hole) { return encloses(hole, p); });
}

Part transformed(Part part, const Transform& transform) {
  const auto apply = [&](Contour& contour) { contour = transformed(std::move(contour), transform); };
  apply(part.outline);
  std::ranges::for_each(part.holes, apply);
  for (Mark& mark : part.marks) {
    std::ranges::for_each(mark.strokes, apply);
    if (mark.text) mark.text = transformed(*mark.text, transform);
  }
  return part;
}

std::vector<Contour> contours_of(const Part& part) {
  std::vector<Contour> contours{part.outline};
  contours.insert(contours.end(), part.holes.begin(), part.holes.end());
  return contours;
}

}  // namespace nestwright
