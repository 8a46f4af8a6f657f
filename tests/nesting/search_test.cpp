// The search repeats itself, only improves, and can be stopped.
#include <gtest/gtest.h>
#include <hwy/targets.h>

#include <iostream>

#include "nesting/nester.hpp"
#include "nesting/placing/box_packer.hpp"
#include "nesting/problem/gridded_job.hpp"
#include "nesting/search/shrink_search.hpp"
#include "shapes.hpp"
#include "verify/nest_faults.hpp"

namespace nestwright::testing {
namespace {

Job star_job() {
  Dice dice(9);
  Job job{{}, {{400, 300}}, gaps(2, 3)};
  for (int k = 0; k < 6; ++k) job.orders.push_back({{"star", dice.star(30 + 10 * k, true)}, 4});
  return job;
}

// Where Highway knows no vector instructions it falls back on plain loops, which is right but slow.
TEST(Kernels, UseVectorInstructions) {
  const std::string_view name = nesting::vector_instruction_set();
  std::cout << "The kernels use " << name << '\n';
  EXPECT_NE(name, "SCALAR");
  EXPECT_NE(name, "EMU128");
}

TEST(Kernels, EveryInstructionSetGivesTheNestThatTheScalarOnesGive) {
  const nestwright::Run run{.effort = 0.1, .threads = 1};
  const Nest scalar = nesting::find_nest({star_job()}, run, nesting::scalar_kernels());
  EXPECT_NE(scalar.sheets, nesting::find_nest({star_job()}, {.effort = 0}).sheets);
  for (const auto target : hwy::SupportedAndGeneratedTargets()) {
    hwy::SetSupportedTargetsForTest(target);
    EXPECT_EQ(nesting::find_nest({star_job()}, run, nesting::vector_kernels()).sheets, scalar.sheets)
        << nesting::vector_instruction_set();
  }
  hwy::SetSupportedTargetsForTest(0);
}

using SearchOnThreads = ::testing::TestWithParam<int>;
INSTANTIATE_TEST_SUITE_P(Count, SearchOnThreads, ::testing::Values(1, 2, 5), ::testing::PrintToStringParamName());

TEST_P(SearchOnThreads, RepeatsItselfAndFollowsTheSeed) {
  const int threads = GetParam();
  const nestwright::Run run{.effort = 0.05, .threads = threads};
  const Nest first = nesting::find_nest({star_job()}, run);
  EXPECT_EQ(nesting::find_nest({star_job()}, run).sheets, first.sheets);
  EXPECT_NE(nesting::find_nest({star_job()}, {.effort = 0.05, .seed = 2, .threads = threads}).sheets, first.sheets);
}

TEST(Search, OnlyImprovesAndGivesItsBestWhenStopped) {
  std::stop_source stop;
  std::vector<double> seen;
  const Nest nest = nesting::find_nest(
      {star_job()}, {.seconds = 1e5, .stop = stop.get_token(), .on_progress = [&](const Progress& progress) {
                       EXPECT_EQ(progress.placed, 24);
                       if (seen.empty() || progress.fractional_sheets != seen.back()) {
                         seen.push_back(progress.fractional_sheets);
                       }
                       if (seen.size() == 4) stop.request_stop();
                     }});
  EXPECT_TRUE(std::ranges::is_sorted(seen, std::greater{}));
  EXPECT_NEAR(fractional_sheets(nest), seen.back(), 1e-3);
  EXPECT_TRUE(verify::nest_faults(nest).empty());
}

TEST(Search, GoesOnSoundlyWhenItsTablesAreDroppedForRoom) {
  const Nest given{star_job()};
  const nesting::GriddedJob gridded(given);
  nesting::TableCache cache(*gridded.problem().library);
  const nesting::Arrangement start = nesting::pack_boxes(gridded.problem(), gridded.given(), {}, false);
  nesting::Workers workers(cache, 2, 200'000);
  nesting::ShrinkSearch search(gridded.problem(), workers, nesting::vector_kernels(), 1);
  const Nest nest = gridded.nest(search.improve(start, {{.work = 60'000'000}}));
  EXPECT_LE(cache.bytes(), 200'000U);
  EXPECT_LT(fractional_sheets(nest), fractional_sheets(gridded.nest(start)));
  EXPECT_TRUE(verify::nest_faults(nest).empty());
}

}  // namespace
}  // namespace nestwright::testing
