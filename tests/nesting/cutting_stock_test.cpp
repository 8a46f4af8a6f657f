// The linear programme, the beam search on a skyline, and the whole search for a plan of cutting.
#include <gmock/gmock.h>
#include <hwy/targets.h>

#include "nesting/cutting_stock/cutting_stock_search.hpp"
#include "nesting/placing/box_packer.hpp"
#include "nesting/problem/gridded_job.hpp"
#include "shapes.hpp"
#include "verify/nest_faults.hpp"

namespace nestwright::testing {
namespace {

using ::testing::IsEmpty;

// Chvatal's example (Linear Programming, 1983, chapter 13) has the answer 452.25. By duality, a cover and prices that
// agree in cost prove each other the best.
TEST(CoveringLp, SolvesTheTextbookExampleAndProvesIt) {
  const std::vector<int> widths{45, 36, 31, 14};
  const std::vector<int> demands{97, 610, 395, 211};
  nesting::CoveringLp lp(demands, 1);
  std::vector<std::vector<nesting::CoveringLp::Entry>> columns;
  for (int code = 1; code < 8 * 8 * 8 * 8; ++code) {
    std::vector<nesting::CoveringLp::Entry> entries;
    int width = 0;
    for (int row = 0, rest = code; row < 4; ++row, rest /= 8) {
      entries.push_back({row, rest % 8});
      width += widths[row] * (rest % 8);
    }
    if (width > 100) continue;
    columns.push_back(entries);
    lp.add_column(entries, 1);
    lp.solve();
  }
  EXPECT_NEAR(lp.cost(), 452.25, 1e-4);
  std::vector<double> covered(4);
  for (const auto& [column, times] : lp.uses()) {
    for (const auto& [row, count] : columns[column]) covered[row] += times * count;
  }
  double worth = 0;
  for (int row = 0; row < 4; ++row) {
    EXPECT_GE(covered[row], demands[row] - 1e-4);
    worth += lp.prices()[row] * demands[row];
  }
  EXPECT_NEAR(worth, 452.25, 1e-4);
}

Job star_job(int seed) {
  Dice dice(seed);
  Job job{{}, {{260, 170}}, gaps(1, 2)};
  for (int k = 0; k < 5; ++k) job.orders.push_back({{"star", dice.star(25 + 6 * k, false)}, 12, {{0, 37, 180}}});
  return job;
}

// One beam search from each floor in turn. Each keeps the pieces of the one before that are near its own floor.
std::vector<Nest> beamed(const Job& job, const nesting::Kernels& kernels) {
  const Nest given{job};
  const nesting::GriddedJob gridded(given);
  const nesting::CuttingStock stock(gridded.problem(), 0, kernels, 0);
  nesting::Random random(1);
  nesting::Knapsack knapsack{stock.base_values, stock.demand};
  std::vector<Nest> nests;
  for (const nesting::SkylineGrid& grid : stock.grids) {
    std::erase_if(knapsack.kept, [&](const nesting::Piece& piece) { return grid.elevation(piece) > 0.3; });
    knapsack.kept = nesting::beam_search(grid, kernels, knapsack, 6, random).pieces;
    nests.push_back(gridded.nest(nesting::arrangement_of(stock.problem, {{0, stock.sheet().x, knapsack.kept}})));
  }
  return nests;
}

TEST(BeamSearch, FillsASheetSoundlyFromEverySide) {
  for (int seed = 1; seed <= 5; ++seed) {
    for (const Nest& nest : beamed(star_job(seed), nesting::vector_kernels())) {
      EXPECT_THAT(verify::nest_faults(nest), IsEmpty()) << seed;
      EXPECT_GT(utilisation(nest), 0.4) << seed;
    }
  }
}

TEST(BeamSearch, GivesTheSameWithEveryInstructionSet) {
  const Nest scalar = beamed(star_job(1), nesting::scalar_kernels()).back();
  for (const auto target : hwy::SupportedAndGeneratedTargets()) {
    hwy::SetSupportedTargetsForTest(target);
    EXPECT_EQ(beamed(star_job(1), nesting::vector_kernels()).back().sheets, scalar.sheets)
        << nesting::vector_instruction_set();
  }
  hwy::SetSupportedTargetsForTest(0);
}

TEST(BeamSearch, PlacesAPartAsLargeAsTheSheet) {
  const Job job{{{plate(300, 200), 2}}, {{300, 200}}, gaps(0, 0)};
  for (const Nest& nest : beamed(job, nesting::vector_kernels())) {
    EXPECT_EQ(placed_count(nest), 1U);
    EXPECT_THAT(verify::nest_faults(nest), IsEmpty());
  }
}

std::optional<Nest> planned(const Job& job, int threads, double layout_cost) {
  const Nest given{job};
  const nesting::GriddedJob gridded(given);
  nesting::TableCache cache(*gridded.problem().library);
  nesting::Workers workers(cache, threads);
  nesting::CuttingStockSearch search(gridded.problem(), 0, workers, nesting::vector_kernels(), layout_cost, 1);
  const std::optional<nesting::Arrangement> found = search.search({.work = 100'000'000});
  return found ? std::optional(gridded.nest(*found)) : std::nullopt;
}

// Each sheet takes 50 + 25 + 24 or 40 + 30 + 29, and no other mix wastes as little.
Job strips(int sets) {
  Job job{{}, {{100, 200}}, gaps(0, 0)};
  for (const double width : {50, 40, 30, 29, 25, 24}) job.orders.push_back({{plate(width - 0.1, 199)}, sets});
  return job;
}

TEST(CuttingStockSearch, FindsTheFewLayoutsOfALongOrderAndKeepsThemEqual) {
  Job job = strips(30);
  for (Order& order : job.orders) order.part.holes.push_back(clockwise(box_at(5, 5, 12, 12)));
  job.orders.push_back({{plate(10, 10)}, 150});
  const Nest nest = planned(job, 2, 0.5).value_or(Nest{});
  EXPECT_THAT(verify::nest_faults(nest), IsEmpty());
  EXPECT_EQ(placed_count(nest), 330U);
  EXPECT_EQ(nest.sheets.size(), 60U);
  std::vector<Sheet> layouts;
  for (const Sheet& sheet : nest.sheets) {
    if (std::ranges::count(layouts, sheet) == 0) layouts.push_back(sheet);
  }
  EXPECT_LE(layouts.size(), 4U);
}

using CuttingStockSearchOnThreads = ::testing::TestWithParam<int>;
INSTANTIATE_TEST_SUITE_P(Count, CuttingStockSearchOnThreads, ::testing::Values(1, 3),
                         ::testing::PrintToStringParamName());

TEST_P(CuttingStockSearchOnThreads, RepeatsItself) {
  const int threads = GetParam();
  const Nest nest = planned(star_job(2), threads, 0).value_or(Nest{});
  EXPECT_EQ(placed_count(nest), 60U);
  EXPECT_THAT(verify::nest_faults(nest), IsEmpty());
  EXPECT_EQ(planned(star_job(2), threads, 0).value_or(Nest{}).sheets, nest.sheets);
}

bool suits(const Job& job) {
  const Nest given{job};
  const nesting::GriddedJob gridded(given);
  return nesting::CuttingStockSearch::suits(gridded.problem(),
                                            nesting::pack_boxes(gridded.problem(), gridded.given(), 0, false));
}

TEST(CuttingStockSearch, SuitsOnlyAJobThatOneTypeOfSheetCanHold) {
  Job job = strips(4);
  job.stock = {{.width = 100, .height = 200, .cost = 1}, {.width = 100, .height = 220, .cost = 2}};
  EXPECT_TRUE(suits(job));
  job.stock.front().count = 5;
  EXPECT_FALSE(suits(job));
  job.stock.front().count = {};
  job.orders.push_back({{plate(10, 219)}, 1, {{0}}});
  EXPECT_FALSE(suits(job));
}

TEST(CuttingStockSearch, DoesNotSuitAJobOfVeryManyPoses) {
  Job job = star_job(1);
  EXPECT_TRUE(suits(job));
  for (Order& order : job.orders) {
    order.rotations = {{0}};
    for (int degrees = 2; degrees < 360; degrees += 2) order.rotations.degrees.push_back(degrees);
  }
  EXPECT_FALSE(suits(job));
}

TEST(CuttingStockSearch, GivesNothingIfTheStockIsTooSmallForItsPlanOrForAPart) {
  Job job = strips(4);
  job.stock.front().count = 7;
  EXPECT_FALSE(planned(job, 2, 0));
  job.stock = {{100, 200}, {400, 400}};
  job.orders.push_back({{plate(300, 300)}});
  EXPECT_FALSE(planned(job, 2, 0));
}

}  // namespace
}  // namespace nestwright::testing
