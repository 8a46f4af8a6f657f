#include "nestwright/model/stock.hpp"

namespace nestwright {

double area(const Stock& stock, double length) {
  double net = stock.outline ? std::abs(signed_area(*stock.outline)) : length * stock.height;
  for (const Contour& hole : stock.holes) net -= std::abs(signed_area(hole));
  return net;
}

}  // namespace nestwright
