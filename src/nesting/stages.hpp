// The plan of the search engine: a first nest, then the searches, and last the common lines.
#pragma once

#include "nesting/starts.hpp"

namespace nestwright::nesting {

struct StagePlan {
  // Splits off that share of the plan, which is to be spent first.
  StagePlan take(double share);

  double usable_strip;    // as in FillTask
  double work;            // of the main search, in a run without a time
  double time_share = 1;  // of the time that is left, in a run with one
  bool is_part = false;   // of a long order
};

// Improves the best of the starts. The result is sound.
Arrangement run_stages(const Problem& problem, Workers& workers, Starts& starts, Budget& budget, StagePlan plan);
// The same without the last stage.
Arrangement nest_densely(const Problem& problem, Workers& workers, Starts& starts, Budget& budget,
                         const StagePlan& plan);

}  // namespace nestwright::nesting
