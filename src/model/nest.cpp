#include "nestwright/model/nest.hpp"

#include "nestwright/model/error.hpp"
#include "nestwright/model/limits.hpp"

namespace nestwright {

void validate(const Nest& nest) {
  validate(nest.job);
  for (const Sheet& sheet : nest.sheets) {
    const auto is_known = [&](const Placement& each) {
      return each.order < nest.job.orders.size() && std::abs(each.rotation) < 1e6 &&
             Box::around({}, 4 * limits::kCoordinate).holds(each.translation);
    };
    if (sheet.stock >= nest.job.stock.size() || !std::ranges::all_of(sheet.placements, is_known)) {
      throw Error("a sheet or a placement names no stock or part of the job, or has an impossible number");
    }
  }
}

std::size_t placed_count(const Nest& nest) {
  std::size_t count = 0;
  for (const Sheet& sheet : nest.sheets) count += sheet.placements.size();
  return count;
}

double utilisation(const Nest& nest, const Sheet& sheet) {
  double used = 0;
  for (const Placement& placement : sheet.placements) used += area(nest.job.orders[placement.order].part);
  return used / area(nest.job.stock[sheet.stock], sheet.width);
}

double utilisation(const Nest& nest) {
  double used = 0;
  double whole = 0;
  for (const Sheet& sheet : nest.sheets) {
    const double material = area(nest.job.stock[sheet.stock], sheet.width);
    used += utilisation(nest, sheet) * material;
    whole += material;
  }
  return whole > 0 ? used / whole : 0;
}

Box used_box(const Nest& nest, const Sheet& sheet) {
  Box box;
  for (const Placement& placement : sheet.placements) {
    box.add(bounds(transformed(nest.job.orders[placement.order].part.outline, placement.transform())));
  }
  return box;
}

double used_length(const Nest& nest, const Sheet& sheet) {
  const Box used = used_box(nest, sheet);
  const Margins& margins = nest.job.settings.margins;
  switch (nest.job.gravity()) {
    case Gravity::kLeft:
      return std::min(used.high.x + margins.right, sheet.width);
    case Gravity::kBottom:
      return std::min(used.high.y + margins.top, sheet.height);
    case Gravity::kRight:
      return std::min(sheet.width - used.low.x + margins.left, sheet.width);
    case Gravity::kTop:
      return std::min(sheet.height - used.low.y + margins.bottom, sheet.height);
  }
  return 0;
}

double fractional_sheets(const Nest& nest) {
  if (nest.sheets.empty()) return 0;
  const Sheet& last = nest.sheets.back();
  const bool along_x = nest.job.gravity() == Gravity::kLeft || nest.job.gravity() == Gravity::kRight;
  return static_cast<double>(nest.sheets.size() - 1) +
         std::max(used_length(nest, last), 0.0) / (along_x ? last.width : last.height);
}

double price_of(const Nest& nest) {
  constexpr double kMetre = 1000;
  double sum = 0;
  for (const Sheet& sheet : nest.sheets) {
    const Stock& stock = nest.job.stock[sheet.stock];
    sum += price_of(stock) * (stock.is_roll() ? sheet.width / kMetre : 1);
  }
  return sum;
}

}  // namespace nestwright
