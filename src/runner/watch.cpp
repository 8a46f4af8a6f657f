#include "runner/watch.hpp"

#include <chrono>

#include "model/units.hpp"

namespace nestwright::runner {
namespace {

using formats::Json;

double steady_seconds() {
  return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

}  // namespace

std::function<void(const Progress&)> watch(double seconds, std::function<void(Json, const std::optional<Nest>&)> tell) {
  constexpr double kRest = 20;  // times as long as telling took, so that a large nest is not slowed by it
  return [seconds, tell = std::move(tell), next = 0.0, told = std::pair(0, 0.0),
          used = 0.0](const Progress& progress) mutable {
    const double start = steady_seconds();
    if (start < next || progress.sheets == 0) return;
    // Building the nest is costly, so it is done only when these figures show that the layout has changed.
    const std::pair state(progress.placed, progress.fractional_sheets + progress.used_length);
    const std::optional<Nest> better =
        std::exchange(told, state) != state ? std::optional(progress.nest()) : std::nullopt;
    if (better) used = utilisation(*better);
    tell({{"done", rounded(progress.done, 3)},
          {"phase", progress.phase},
          {"placed", progress.placed},
          {"total_sheets", progress.sheets},
          {"fractional_sheets", rounded(progress.fractional_sheets, 4)},
          {"utilization_pct", rounded(100 * used, 2)}},
         better);
    next = start + std::max(seconds, kRest * (steady_seconds() - start));
  };
}

}  // namespace nestwright::runner
