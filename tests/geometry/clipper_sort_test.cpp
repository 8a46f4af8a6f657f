#include "../../cmake/libraries/clipper_sort.hpp"

#include <gtest/gtest.h>

#include <vector>

#include "nesting/random.hpp"

namespace nestwright {
namespace {

#ifdef __GLIBCXX__
TEST(ClipperSort, LeavesEqualKeysAsGccsLibraryDoes) {
  nesting::Random random(1);
  for (int count = 0; count < 600; ++count) {
    std::vector<std::pair<int, int>> ours;
    ours.reserve(count);
    for (int i = 0; i < count; ++i) ours.emplace_back(random.below(1 + count % 40), i);
    auto theirs = ours;
    const auto less = [](const auto& a, const auto& b) { return a.first < b.first; };
    sort_as_gcc(ours.begin(), ours.end(), less);
    std::ranges::sort(theirs, less);
    ASSERT_EQ(ours, theirs) << count;
  }
}
#endif

}  // namespace
}  // namespace nestwright
