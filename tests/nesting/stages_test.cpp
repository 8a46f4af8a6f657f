// Each start is chosen for the jobs that it suits, and gives a sound nest.
#include <gmock/gmock.h>

#include <set>

#include "nesting/nester.hpp"
#include "nesting/patterns/batches.hpp"
#include "nesting/placing/box_packer.hpp"
#include "nesting/portfolio.hpp"
#include "nesting/problem/gridded_job.hpp"
#include "nesting/search/infeasible_pool.hpp"
#include "shapes.hpp"
#include "verify/nest_faults.hpp"

namespace nestwright::testing {
namespace {

using ::testing::Contains;

struct Staged {
  Nest nest;
  std::set<std::string> phases;
};

Staged nested_soundly(const Job& job, double effort) {
  Staged staged;
  const auto note = [&](const Progress& progress) { staged.phases.emplace(progress.phase); };
  staged.nest = nesting::find_nest({job}, {.effort = effort, .threads = 2, .on_progress = note});
  EXPECT_THAT(verify::nest_faults(staged.nest), ::testing::IsEmpty());
  return staged;
}

Job stars(int items, int copies, const Stock& stock) {
  Dice dice(4);
  Job job{{}, {stock}, gaps(1, 2)};
  for (int k = 0; k < items; ++k) {
    job.orders.push_back({{"star", dice.star(dice.real(30, 50), false)}, copies, {{0, 180}}});
  }
  return job;
}

TEST(Portfolio, GivesMostSlicesToTheMethodThatGainsAndSomeToTheOthers) {
  const Nest given{stars(8, 8, {330, 300})};
  const nesting::GriddedJob gridded(given);
  nesting::TableCache cache(*gridded.problem().library);
  nesting::Workers workers(cache, 2);
  const nestwright::Run run;
  nesting::Portfolio portfolio(gridded.problem(), workers, nesting::Budget(run, nesting::vector_kernels()), {});
  nesting::Arrangement best = nesting::pack_boxes(gridded.problem(), gridded.given(), {}, false);
  ASSERT_THAT(portfolio.suited(best), ::testing::ElementsAre(nesting::Method::kEjection, nesting::Method::kCuttingStock,
                                                             nesting::Method::kShrink));
  // Only the ejection search gets work, and so the others cannot gain.
  int shrinks = 0;
  for (int slice = 0; slice < 20; ++slice) {
    const nesting::Method method = portfolio.choose(best);
    shrinks += static_cast<int>(method == nesting::Method::kShrink);
    best = portfolio.improve(method, best, {{.work = method == nesting::Method::kEjection ? 20'000'000 : 0}});
  }
  EXPECT_THAT(shrinks, ::testing::AllOf(::testing::Ge(2), ::testing::Le(6)));
  EXPECT_THAT(verify::nest_faults(gridded.nest(best)), ::testing::IsEmpty());
}

std::size_t layouts_in(const Nest& nest) {
  std::vector<Sheet> different;
  for (const Sheet& sheet : nest.sheets) {
    if (std::ranges::find(different, sheet) == different.end()) different.push_back(sheet);
  }
  return different.size();
}

TEST(Stages, RepeatTheSheetsOfOneBatch) {
  const Staged staged = nested_soundly(stars(5, 120, {260, 200}), 0.02);
  EXPECT_THAT(staged.phases, Contains("batches"));
  EXPECT_EQ(placed_count(staged.nest), 600U);
  EXPECT_LT(2 * layouts_in(staged.nest), staged.nest.sheets.size());
}

TEST(Stages, PlanALongOrderAsCuttingStock) {
  // No batch of these quantities fills its sheets, but 50 + 25 + 24 and 40 + 30 + 29 do.
  Job job{{}, {{99, 200}}, gaps(0, 0)};
  for (const double width : {50, 25, 24}) job.orders.push_back({{plate(width - 0.1, 199)}, 37});
  for (const double width : {40, 30, 29}) job.orders.push_back({{plate(width - 0.1, 199)}, 23});
  const Staged staged = nested_soundly(job, 0.05);
  EXPECT_THAT(staged.phases, Contains("cutting stock"));
  EXPECT_EQ(staged.nest.sheets.size(), 60U);
  EXPECT_LE(layouts_in(staged.nest), 3U);
}

TEST(Stages, TakeFewerLayoutsTheMoreEachCosts) {
  const auto nested = [](double cost) {
    const Nest nest =
        nesting::find_nest({stars(5, 120, {260, 200})}, {.effort = 0.02, .threads = 2, .layout_cost = cost});
    EXPECT_THAT(verify::nest_faults(nest), ::testing::IsEmpty());
    EXPECT_EQ(placed_count(nest), 600U);
    return nest;
  };
  const Nest free = nested(0);
  const Nest dear = nested(10);
  EXPECT_LE(layouts_in(dear), 6U);
  EXPECT_GT(layouts_in(free), 2 * layouts_in(dear));
  EXPECT_LE(free.sheets.size(), dear.sheets.size());
}

TEST(Stages, NeverEndWorseAtAnyAngleThanAtQuarterTurns) {
  const Part bent = polygon({{0, 0}, {950, 0}, {960, 90}, {440, 300}, {420, 90}, {0, 70}});
  Job any{{{bent, 5}, {ell(60, 48, 18), 60}}, {{1000, 560}}, gaps(2, 2)};
  Job square = any;
  for (Order& order : square.orders) order.rotations = {{0, 90, 180, 270}};
  for (const double effort : {0.0, 0.02}) {
    EXPECT_LE(fractional_sheets(nested_soundly(any, effort).nest),
              fractional_sheets(nested_soundly(square, effort).nest) + 1e-6);
  }
}

TEST(Stages, TurnTheManyDifferentPartsOfALargeJob) {
  Dice dice(6);
  Job job{{}, {{900, 600}}, gaps(1, 2)};
  for (int k = 0; k < 400; ++k) job.orders.push_back({{"star", dice.star(dice.real(15, 30), false)}});
  const Nest given{job};
  const nesting::GriddedJob gridded(given);
  for (const nesting::Item& item : gridded.problem().items) {
    const int turned = gridded.problem().library->rotated(item.poses.front(), 1);
    ASSERT_NE(turned, nesting::kNoPose);
    ASSERT_EQ(gridded.problem().pose(turned).turn, (gridded.problem().pose(item.poses.front()).turn + 3) % 360);
  }
  EXPECT_EQ(placed_count(nested_soundly(job, 0.002).nest), 400U);
}

TEST(Stages, TakeNoMoreSheetsThanThereAre) {
  for (Job job : {stars(20, 8, {330, 300}), stars(5, 120, {260, 200})}) {
    job.stock.front().count = static_cast<int>(nesting::find_nest({job}, {.effort = 0}).sheets.size());
    job.stock.push_back({300, 300});
    job.stock.back().count = 1;
    EXPECT_TRUE(nested_soundly(job, 0.01).nest.unplaced.empty());
  }
}

TEST(Stages, GiveABatchNoSheetOfATypeThatHasRunOut) {
  Job job{{{plate(95, 95), 400, {{0}}}}, {{300, 200}, {200, 200}}, gaps(1, 1)};
  job.stock[0].count = 2;
  job.stock[0].cost = 1;
  job.stock[1].cost = 10;
  EXPECT_EQ(nested_soundly(job, 0.01).nest.sheets.size(), 2U + (400 - 12) / 4);
}

TEST(Stages, PlaceSmallPartsRoundTheLargeOnes) {
  Job job = stars(4, 4, {400, 300});
  job.orders.push_back({{ell(12, 9, 4)}, 40});
  const Staged staged = nested_soundly(job, 0.05);
  EXPECT_THAT(staged.phases, Contains("large first"));
  EXPECT_EQ(placed_count(staged.nest), 56U);
}

TEST(Stages, PutDividedSheetsTogetherAgainWhetherOrNotTheAreasAddUp) {
  for (const double width : {100.0, 100.01}) {
    Job job{{}, {{width, 100}}, gaps(0, 0)};
    for (const Point& fork : {Point{30, 40}, Point{62, 21}, Point{45, 77}}) {
      const Point rim{100, fork.x};
      for (const std::vector<Point>& piece : std::vector<std::vector<Point>>{
               {{0, 0}, {100, 0}, rim, fork}, {fork, rim, {100, 100}, {0, 100}}, {{0, 0}, fork, {0, 100}}}) {
        job.orders.push_back({polygon(piece), 1, {{0, 90, 180, 270}}});
      }
    }
    EXPECT_EQ(nested_soundly(job, 1).nest.sheets.size(), 3U) << width;
  }
}

TEST(Batches, HoldEqualSharesAndAreMadeOnlyOfLongOrders) {
  const Nest given{stars(3, 7, {400, 300})};
  const nesting::GriddedJob gridded(given);
  EXPECT_THAT(nesting::batch_of(gridded.problem(), 3), ::testing::UnorderedElementsAre(0, 1, 7, 8, 14, 15));
  EXPECT_EQ(nesting::batch_count(gridded.problem(), 15, {}), 1);
  EXPECT_EQ(nesting::batch_count(gridded.problem(), 42, {}), 7);  // any other count leaves copies over
}

TEST(InfeasiblePool, GiveTheBestMostOftenAndDropTheWorst) {
  nesting::InfeasiblePool pool;
  for (int loss = 20; loss > 0; --loss) {
    pool.add(std::make_shared<nesting::InfeasibleArrangement>(nesting::InfeasibleArrangement{1.0 * loss, {}, {}}));
  }
  nesting::Random random(1);
  std::multiset<double> drawn;
  for (int draw = 0; draw < 100; ++draw) drawn.insert(pool.draw(random)->loss);
  EXPECT_GT(drawn.count(1), drawn.count(4));
  EXPECT_GT(drawn.count(4), 0U);
  EXPECT_LE(*drawn.rbegin(), 8);
}

TEST(Shapes, OfIntricatePartsAreCoarsenedOutwardOnly) {
  constexpr int kPoints = 2000;
  std::vector<Point> teeth;
  teeth.reserve(kPoints);
  for (int k = 0; k < kPoints; ++k) {
    const double angle = 2 * kPi * k / kPoints;
    teeth.push_back(direction(angle) * (100 + 15 * std::cos(3 * angle) + 6 * std::sin(100 * angle)));
  }
  const Nest given{{{{polygon(teeth), 4}}, {{1000, 400}}}};
  const nesting::GriddedJob gridded(given);
  EXPECT_LT(gridded.problem().library->shapes.front().outline.size(), 200U);
  EXPECT_EQ(placed_count(nested_soundly(given.job, 0.1).nest), 4U);
}

}  // namespace
}  // namespace nestwright::testing
