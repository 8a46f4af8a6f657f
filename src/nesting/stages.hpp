// The course of the search engine: which starts suit a problem, and how the budget goes to them and to the search.
#pragma once

#include "nestwright/nesting/starts.hpp"

namespace nestwright::nesting {

struct Course {
  double usable_strip;    // as for a fill
  double work;            // of the main search, in a run without a time
  double time_share = 1;  // in a run with one
  bool large_first = true;
  bool repeats = true;
};

Arrangement run_stages(const Problem& problem, PairStore& store, Starts& starts, Budget& budget, const Course& course);

}  // namespace nestwright::nesting
