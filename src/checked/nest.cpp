// Nests a job, and returns only what has passed the check.
#include "checked/nest.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "checked/accounts.hpp"
#include "checked/check.hpp"
#include "checked/fallback.hpp"
#include "checked/reserve.hpp"
#include "checked/run.hpp"
#include "nesting/nester.hpp"
#include "verify/nest_faults.hpp"

namespace nestwright::checked {
namespace {

// The nest without the parts that may move, so that the pinned ones can be checked alone.
Nest only_pins(Nest nest) {
  for (Sheet& sheet : nest.sheets) std::erase_if(sheet.placements, [](const Placement& each) { return !each.pinned; });
  std::erase_if(nest.sheets, [](const Sheet& sheet) { return sheet.placements.empty(); });
  for (Sheet& sheet : nest.sheets) {
    if (nest.job.stock[sheet.stock].is_roll()) {
      sheet.width = used_box(nest, sheet).high.x + nest.job.settings.margins.right;
    }
  }
  return accounted(std::move(nest), "it is not pinned");
}

// What an unsound nest still offers as a start: no more sheets than there are, and no forbidden angles.
Nest salvaged(Nest nest) {
  std::vector<int> left;
  for (const Stock& stock : nest.job.stock) left.push_back(stock.available());
  const auto has_pins = [](const Sheet& sheet) { return std::ranges::any_of(sheet.placements, &Placement::pinned); };
  for (const Sheet& sheet : nest.sheets) left[sheet.stock] -= static_cast<int>(has_pins(sheet));
  std::erase_if(nest.sheets, [&](const Sheet& sheet) { return !has_pins(sheet) && left[sheet.stock]-- <= 0; });
  for (Sheet& sheet : nest.sheets) {
    std::erase_if(sheet.placements, [&](const Placement& each) {
      const Order& order = nest.job.orders[each.order];
      return !each.pinned && (!order.rotations.allows(each.rotation) || (each.mirrored && !order.mirror));
    });
  }
  return nest;
}

// A roll's length is computed anew, and another release may round it differently. A saved one then stays as it is.
Nest with_lengths_of(const Nest& earlier, Nest nest) {
  constexpr double kRounding = 1e-9;  // mm
  for (std::size_t i = 0; i < std::min(earlier.sheets.size(), nest.sheets.size()); ++i) {
    double& length = nest.sheets[i].width;
    if (std::abs(length - earlier.sheets[i].width) < kRounding) length = earlier.sheets[i].width;
  }
  return nest;
}

// Lower is better: what is missing by priority, then the price, then the length used.
std::vector<double> demerits(const Nest& nest) {
  std::map<int, double, std::greater<>> missing;
  for (const Order& order : nest.job.orders) missing[order.priority] = 0;
  for (const Unplaced& left : nest.unplaced) {
    missing[nest.job.orders[left.order].priority] += left.quantity * area(nest.job.orders[left.order].part);
  }
  std::vector<double> all;
  all.reserve(missing.size() + 3);
  for (const auto& [priority, lost] : missing) all.push_back(static_cast<float>(lost));
  all.insert(all.end(), {static_cast<float>(price_of(nest)), fractional_sheets(nest), -utilisation(nest)});
  return all;
}

}  // namespace

Nest nest(const Nest& earlier, const Run& run, Diagnostics& diagnostics, double reserve) {
  const Clock::time_point start = Clock::now();
  validate(earlier);
  validate_run(run);
  if (const std::vector<std::string> faults = faults_of(only_pins(earlier), run.threads); !faults.empty()) {
    throw Error((earlier.sheets.empty() ? "" : "the pinned parts cannot stay where they are: ") + faults.front());
  }
  const Nest kept = accounted(earlier, "there was no room for it");
  const bool may_keep = !earlier.sheets.empty() && faults_of(kept, run.threads).empty();
  nesting::Candidates candidates =
      nesting::find_nests(may_keep ? earlier : salvaged(earlier),
                          less_time(run, seconds_since(start), checking_seconds(earlier.job, run) + reserve));
  if (may_keep) candidates.nests.emplace_back([&] { return Nest(kept); });
  const auto all_faults = [&](const Nest& each) {
    const std::vector<std::string> faults = faults_of(each, run.threads);
    return faults.empty() ? verify::pin_faults(earlier, each) : faults;
  };
  const Nest found = with_lengths_of(earlier, best_sound(candidates, all_faults, diagnostics));
  return may_keep && demerits(kept) < demerits(found) ? kept : found;
}

}  // namespace nestwright::checked

namespace nestwright {

Nest nest(const Job& job, const Run& run) { return nest(Nest{job}, run); }

Nest nest(const Nest& earlier, const Run& run) {
  Diagnostics unheard;
  validate(earlier.job);
  return checked::nest(earlier, run, unheard, checked::finishing_seconds(earlier.job, run, {}));
}

}  // namespace nestwright
