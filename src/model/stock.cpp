#include "nestwright/model/stock.hpp"

namespace nestwright {

double area(const Stock& stock, double length) {
  double net = stock.outline ? std::abs(signed_area(*stock.outline)) : length * stock.height;
  for (const Contour& hole : stock.holes) net -= std::abs(signed_area(hole));
  return net;
}

Part shape_of(const Stock& stock, double length) {
  Part shape{"", counter_clockwise(stock.outline.value_or(Contour::rectangle({{}, {length, stock.height}})))};
  for (const Contour& hole : stock.holes) shape.holes.push_back(clockwise(hole));
  return shape;
}

}  // namespace nestwright
