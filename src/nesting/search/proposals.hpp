// Better arrangements that the search then tries to make sound. Their copies may overlap or be off the sheets.
#pragma once

#include <optional>

#include "nestwright/nesting/problem/arrangement.hpp"
#include "nestwright/nesting/random.hpp"

namespace nestwright::nesting {

// With a slice, that share of all the stock, taken out of the last sheet at a random place. Nothing if it cannot
// shrink.
std::optional<Arrangement> shrunk(const Problem& problem, const Arrangement& best, double share, Random& random);
// With two unlike copies swapped, most often large ones.
Arrangement disrupted(const Problem& problem, Arrangement arrangement, Random& random);
// With a few sheets changed for cheaper ones that may hold as much. Nothing if none such was found.
std::optional<Arrangement> restocked(const Problem& problem, const Arrangement& best, Random& random);
// With one of the waiting copies let in, for which less important ones may have to wait.
Arrangement admitting(const Problem& problem, Arrangement arrangement, Random& random);

}  // namespace nestwright::nesting
