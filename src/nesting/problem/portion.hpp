// Some of a problem's copies, as a problem of their own.
#pragma once

#include <span>

#include "nestwright/nesting/problem/arrangement.hpp"

namespace nestwright::nesting {

struct Portion {
  Problem problem;
  std::vector<int> copies;  // their numbers in the whole, rising
  Arrangement start;        // as they lie in the whole, without the sheets that they leave empty
};

Portion portion_of(const Problem& whole, const Arrangement& arrangement, std::vector<int> copies);
// All that lies on these sheets, with no other stock.
Portion portion_on(const Problem& whole, const Arrangement& arrangement, std::span<const int> sheets);

// All but the small copies. None if there are few small ones.
std::vector<int> large_copies(const Problem& problem);
// Whether most of the area can be dealt into so many equal batches, and the stock allows that.
bool divides_into(const Problem& problem, int batches);
std::vector<int> batch_of(const Problem& problem, int batches);

// Places waiting copies as the batch's lie on all but the last sheet of `found`, so many times over.
void repeat_full_sheets(const Problem& problem, Arrangement& whole, const Portion& batch, const Arrangement& found,
                        int times);
// Moves the portion's copies to new sheets at the end, as they lie in `found`.
void add_sheets(Arrangement& whole, const Portion& portion, const Arrangement& found);

}  // namespace nestwright::nesting
