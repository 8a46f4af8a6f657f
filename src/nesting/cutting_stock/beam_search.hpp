// Fills one sheet with as much value as it can, by a beam search on its skyline. Each step drops one more copy over the
// lowest valley. Partial layouts are compared with those that cover about as much of the sheet, and only the few that
// hold the most value for their area go on.
#pragma once

#include "nesting/cutting_stock/skyline.hpp"
#include "nesting/random.hpp"
#include "nesting/work.hpp"

namespace nestwright::nesting {

// A knapsack problem on one sheet.
struct Knapsack {
  std::span<const double> values;  // for each item, in sheets and above zero
  std::span<const int> supply;     // for each item, the copies that the sheet may have in all
  std::vector<Piece> kept{};       // these stay where they are
  double height = 1;               // the share of the sheet, from the floor up, that may be used
  double line_value = 0;           // in sheets, of a grid unit of common line
};

struct Packing {
  std::vector<Piece> pieces;  // with those that were kept
  Work work = 0;
};

// The time goes by `width`, which is the count of layouts that go on from each comparison. Of layouts with the whole
// supply, it returns the lowest.
Packing beam_search(const SkylineGrid& grid, const Kernels& kernels, const Knapsack& knapsack, int width,
                    Random& random);

}  // namespace nestwright::nesting
