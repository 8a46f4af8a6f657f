// The ejection search by itself saves stock, stays sound, and repeats itself.
#include <gmock/gmock.h>

#include "nesting/ejection/ejection_search.hpp"
#include "nesting/placing/box_packer.hpp"
#include "nesting/problem/gridded_job.hpp"
#include "shapes.hpp"
#include "verify/nest_faults.hpp"

namespace nestwright::testing {
namespace {

struct BeforeAndAfter {
  Nest before;
  Nest after;
};

// From packed boxes, in several slices.
BeforeAndAfter after_ejecting(const Job& job, int threads, nesting::Work work) {
  const Nest given{job};
  const nesting::GriddedJob gridded(given);
  nesting::TableCache cache(*gridded.problem().library);
  nesting::Workers workers(cache, threads);
  nesting::EjectionSearch search(gridded.problem(), workers, nesting::vector_kernels(), 1);
  const nesting::Arrangement start = nesting::pack_boxes(gridded.problem(), gridded.given(), {}, false);
  nesting::Arrangement best = start;
  for (int slice = 0; slice < 3; ++slice) best = search.improve(best, {{.work = work / 3}});
  BeforeAndAfter nests{gridded.nest(start), gridded.nest(best)};
  EXPECT_THAT(verify::nest_faults(nests.after), ::testing::IsEmpty());
  EXPECT_THAT(nests.after.unplaced, ::testing::IsEmpty());
  return nests;
}

TEST(EjectionSearch, SavesTheSheetThatTakesAnExchangeOfParts) {
  // Each sheet takes 50 + 25 + 24 or 40 + 30 + 29, but largest first pairs 50 with 50.
  Job job{{}, {{100, 200}}, gaps(0, 0)};
  for (const double width : {50, 40, 30, 29, 25, 24}) job.orders.push_back({{plate(width, 200)}, 4});
  const auto [before, after] = after_ejecting(job, 2, 300'000'000);
  EXPECT_EQ(before.sheets.size(), 9U);
  EXPECT_EQ(after.sheets.size(), 8U);
}

using EjectionSearchOnThreads = ::testing::TestWithParam<int>;
INSTANTIATE_TEST_SUITE_P(Count, EjectionSearchOnThreads, ::testing::Values(1, 2, 5),
                         ::testing::PrintToStringParamName());

TEST_P(EjectionSearchOnThreads, GainsRoundObstaclesAndRepeatsItself) {
  const int threads = GetParam();
  Dice dice(3);
  Job job{{}, {{.width = 260, .height = 200, .keep_outs = {box_at(100, 80, 30, 30)}}}, gaps(1, 2)};
  for (int k = 0; k < 5; ++k) job.orders.push_back({{"star", dice.star(20 + 7 * k, false)}, 8, {{0, 180}}});
  const auto [before, after] = after_ejecting(job, threads, 60'000'000);
  EXPECT_LT(fractional_sheets(after), 0.97 * fractional_sheets(before));
  EXPECT_EQ(after_ejecting(job, threads, 60'000'000).after.sheets, after.sheets);
}

}  // namespace
}  // namespace nestwright::testing
