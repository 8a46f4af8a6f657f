// Clipper sorts with std::sort, and where two keys are equal, its polygons depend on which comes first. Debian's build
// of it has GCC's library. Every other build includes this file first, to get the same order and so the same nests.
#pragma once

#include <algorithm>
#include <bit>
#include <cstddef>
#include <utility>

namespace nestwright {

// Quicksort on the median of three, down to runs of 16 (Musser's introsort, 1997).
template <class Iterator, class Less>
void partition_into_runs(Iterator first, Iterator last, int depth, Less& less) {
  for (; last - first > 16 && depth > 0; --depth) {
    const Iterator a = first + 1;
    const Iterator b = first + (last - first) / 2;
    const Iterator c = last - 1;
    const auto [low, high] = less(*a, *b) ? std::pair(a, b) : std::pair(b, a);
    std::iter_swap(first, less(*high, *c) ? high : less(*low, *c) ? c : low);
    Iterator cut = first + 1;
    for (Iterator end = last;; ++cut) {
      while (less(*cut, *first)) ++cut;
      do {
        --end;
      } while (less(*first, *end));
      if (cut >= end) break;
      std::iter_swap(cut, end);
    }
    partition_into_runs(cut, last, depth - 1, less);
    last = cut;
  }
}

// Where the pivots are so poor that the depth runs out, GCC turns to heapsort, and equal keys may then differ.
template <class Iterator, class Less>
void sort_as_gcc(Iterator first, Iterator last, Less less) {
  const auto bits = static_cast<int>(std::bit_width(static_cast<std::size_t>(last - first)));
  partition_into_runs(first, last, 2 * (bits - 1), less);
  std::stable_sort(first, last, less);
}

}  // namespace nestwright

#ifdef NESTWRIGHT_INSIDE_CLIPPER
namespace ClipperLib::std {
using namespace ::std;

// Clipper's `std::sort` finds this before the standard one.
template <class Iterator, class Less>
void sort(Iterator first, Iterator last, Less less) {
  nestwright::sort_as_gcc(first, last, less);
}
}  // namespace ClipperLib::std
#endif
