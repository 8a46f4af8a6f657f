// How long work is bounded, stopped and watched.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <stop_token>
#include <string_view>

#include "nestwright/model/nest.hpp"

namespace nestwright {

// A report on a search that is under way.
struct Progress {
  double done = 0;  // share of the budget, from 0 to 1
  std::string_view phase{};
  int placed = 0;  // this and the rest describe the best valid nest so far
  int sheets = 0;
  double fractional_sheets = 0;
  double used_length = 0;  // of the last sheet, in mm
  // Makes that nest, which has not been checked yet. It may be called only within `on_progress`.
  std::function<Nest()> nest{};
};

// docs/engine.md compares them. The search packs best; the others are there for speed and for comparison.
enum class Engine : std::uint8_t { kSearch, kBottomLeft, kGenetic };

struct Run {
  // Wall time. Without it, work is counted, and the same job, seed and threads give the same nest.
  std::optional<double> seconds{};
  double effort = 1;  // multiplies the count of work, which is scaled to the job
  std::uint64_t seed = 1;
  int threads = 0;  // 0 uses every core that the process may use
  Engine engine = Engine::kSearch;
  int population = 10;     // of the genetic engine
  int mutation_rate = 10;  // its chance, in percent, of changing each gene
  std::stop_token stop{};  // ends the work early, with its best valid result
  // Called with the first valid nest and then many times a second, from any of the threads but never from two at once.
  std::function<void(const Progress&)> on_progress{};
  // How many sheets of material it is worth to have one different layout fewer. 0 asks only for the least material, and
  // none means 0.2.
  std::optional<double> layout_cost{};
};

}  // namespace nestwright
