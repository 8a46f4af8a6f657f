// Moving many copies at once uses the slack of a whole row, and fails where there is none.
#include "nesting/search/relaxer.hpp"

#include <gmock/gmock.h>

#include "nesting/problem/gridded_job.hpp"
#include "shapes.hpp"
#include "verify/nest_faults.hpp"

namespace nestwright::testing {
namespace {

// Twenty plates of 10 mm lie in a row and touch, but the first two overlap by 1 mm. So they need 200 mm.
std::optional<Nest> relaxed_row(double length, bool goes_on = true) {
  const Nest given{{{{plate(10, 10), 20, {{0}}}}, {{length, 10}}, gaps(0, 0)}};
  const nesting::GriddedJob gridded(given);
  const nesting::Problem& problem = gridded.problem();
  nesting::Arrangement row{{}, {0}, problem.sheet_types.front().size.x};
  const int pose = problem.items.front().poses.front();
  const Box box = problem.pose(pose).box;
  for (int k = 0; k < 20; ++k) {
    row.positions.push_back({pose, 0, Point{std::round(std::max(k - 0.1, 0.0) * box.size().x), 0} - box.low});
  }
  nesting::TableCache cache(*problem.library);
  nesting::ThreadTables tables(cache);
  nesting::Layout layout(problem, tables, nesting::vector_kernels());
  layout.load(row, [] { return true; });
  EXPECT_EQ(layout.overlaps().size(), 1U);
  const std::optional<nesting::Arrangement> apart = nesting::Relaxer(layout, [&] { return goes_on; }).relaxed();
  return apart ? std::optional(gridded.nest(*apart)) : std::nullopt;
}

TEST(Relaxer, PushesAWholeRowAlong) {
  const Nest nest = relaxed_row(200.2).value_or(Nest{});
  EXPECT_EQ(placed_count(nest), 20U);
  EXPECT_THAT(verify::nest_faults(nest), ::testing::IsEmpty());
}

TEST(Relaxer, StopsWhenItIsTold) { EXPECT_FALSE(relaxed_row(200.2, false)); }

TEST(Relaxer, GivesUpOnARowThatIsTooLong) { EXPECT_FALSE(relaxed_row(199.9)); }

}  // namespace
}  // namespace nestwright::testing
