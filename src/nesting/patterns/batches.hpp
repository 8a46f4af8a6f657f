// Long orders. One batch is nested and its sheets are cut many times, so the shop has few layouts to set up, and every
// gain of the search counts many times.
#pragma once

#include <optional>

#include "nesting/problem/arrangement.hpp"

namespace nestwright::nesting {

// Into how many equal batches an order of about so many sheets is best divided, or 1 if it is best left whole.
// `layout_cost` is as in Run.
int batch_count(const Problem& problem, int sheets, std::optional<double> layout_cost);
// The copies of one of so many equal batches.
std::vector<int> batch_of(const Problem& problem, int batches);
// For each sheet, the first one with the same layout.
std::vector<int> first_equal_sheets(const Problem& problem, const Arrangement& arrangement);
// How many of the sheets differ.
int count_layouts(const Problem& problem, const Arrangement& arrangement);

}  // namespace nestwright::nesting
