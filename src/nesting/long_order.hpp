// Nests a long order in few layouts that are each cut many times: as equal batches, and as a cutting-stock problem.
#pragma once

#include "nesting/stages.hpp"

namespace nestwright::nesting {

// Returns a sound arrangement that is no worse than the start, once its layouts are paid for. Returns nothing if the
// order is best nested sheet by sheet. The plan is lessened by what was spent.
std::optional<Arrangement> nest_long_order(const Problem& problem, Workers& workers, const Arrangement& start,
                                           Budget& budget, StagePlan& plan);

}  // namespace nestwright::nesting
