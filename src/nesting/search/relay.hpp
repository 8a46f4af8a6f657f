// For jobs of many sheets. In each round every thread takes a few sheets of its own, and empties the emptiest of them
// as far as it can. Free room so gathers on ever fewer sheets, and ends on the last.
#pragma once

#include "nestwright/nesting/search/team.hpp"

namespace nestwright::nesting {

// Every copy is placed, and no sheet has a claim to its place in the order.
bool suits_relay(const Problem& problem, const Arrangement& start);

// From a sound start that suits it, the result is sound and no worse.
Arrangement relay(const Problem& problem, PairStore& store, Arrangement start, const SearchPlan& plan);

}  // namespace nestwright::nesting
