// What the shop's tables keep of a nested job.
#include <fmt/format.h>

#include "model/units.hpp"
#include "shop/queue/queued_job.hpp"

namespace nestwright::shop {

std::string Outcome::shortfall() const {
  std::vector<std::string> causes;
  for (const LeftOut& item : left_out) causes.push_back("left out: " + item.reason);
  if (!delivery.no_programs.empty()) {
    const bool has_some = std::ranges::any_of(
        delivery.files, [](const OutputFile& file) { return file.name.find("toolpath_") != std::string::npos; });
    causes.push_back((has_some ? "some sheets have no program: " : "there are no programs: ") + delivery.no_programs);
  }
  return fmt::to_string(fmt::join(causes, ". "));
}

Json Outcome::placement_data(const Sheet& sheet) const {
  Json all = Json::array();
  for (const Placement& placement : sheet.placements) {
    const Part& part = nest.job.orders[placement.order].part;
    const QueuedItem* item = item_of_order[placement.order];
    const Box box = bounds(transformed(part.outline, placement.transform()));
    all.push_back({{"item_id", item != nullptr ? Json(item->item_id) : Json()},
                   {"item_number", item != nullptr ? item->item_number : part.name},
                   {"x", rounded(box.low.x, 4)},
                   {"y", rounded(box.low.y, 4)},
                   {"rotation", rounded(placement.rotation, 6)},
                   {"width", rounded(box.size().x, 4)},
                   {"height", rounded(box.size().y, 4)},
                   {"mirrored", placement.mirrored}});
  }
  return all;
}

}  // namespace nestwright::shop
