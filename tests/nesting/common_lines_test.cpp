// The last stage closes gaps between straight edges, and cutting stock counts on that.
#include <gmock/gmock.h>

#include "nesting/common_lines/edge_joiner.hpp"
#include "nesting/cutting_stock/column_generation.hpp"
#include "nesting/patterns/batches.hpp"
#include "nesting/problem/gridded_job.hpp"
#include "shapes.hpp"
#include "verify/nest_faults.hpp"

namespace nestwright::testing {
namespace {

constexpr double kKerf = 0.2;

// Nine plates of 100 x 60 mm, for sheets that hold a row of three.
Nest plates_for_common_lines() {
  Job job{{{plate(100, 60), 9, {{0}}}}, {{330, 70}}, gaps(kKerf, 1)};
  job.machine = Machine{};
  job.machine->kerf = kKerf;
  job.machine->common_line = true;
  return {job};
}

// Three plates in a row, with gaps of that share of a plate's length.
std::vector<nesting::Piece> row_of_plates(const nesting::Problem& problem, double gap) {
  const int pose = problem.items.front().poses.front();
  const Box box = problem.pose(pose).box;
  std::vector<nesting::Piece> row;
  for (const int k : {0, 1, 2}) row.push_back({0, pose, Point{std::round(k * (1 + gap) * box.size().x), 0} - box.low});
  return row;
}

TEST(EdgeJoiner, ClosesTheGapsOfEqualSheetsAlike) {
  const Nest given = plates_for_common_lines();
  const nesting::GriddedJob gridded(given);
  const nesting::Problem& problem = gridded.problem();
  nesting::TableCache cache(*problem.library);
  nesting::Workers workers(cache, 2);
  const nesting::SheetContents sheet{0, problem.sheet_types.front().size.x, row_of_plates(problem, 0.05)};
  const nesting::Arrangement joined =
      nesting::with_common_lines(problem, workers, nesting::vector_kernels(),
                                 nesting::arrangement_of(problem, {sheet, sheet, sheet}), 1, {.work = 5'000'000});
  EXPECT_EQ(nesting::count_layouts(problem, joined), 1);
  const Nest nest = gridded.nest(joined);
  EXPECT_THAT(verify::nest_faults(nest), ::testing::IsEmpty());
  std::vector<double> lefts;
  for (const Placement& placement : nest.sheets.front().placements) lefts.push_back(placement.translation.x);
  EXPECT_NEAR(std::ranges::max(lefts) - std::ranges::min(lefts), 2 * (100 + kKerf), 0.005);
}

TEST(CuttingStock, CreditsAPatternWithTheGapsThatAreNarrowEnoughToClose) {
  const Nest given = plates_for_common_lines();
  const nesting::GriddedJob gridded(given);
  nesting::TableCache cache(*gridded.problem().library);
  nesting::ThreadTables tables(cache);
  const nesting::CuttingStock stock(gridded.problem(), 0, nesting::vector_kernels(), 0);
  const double credit = stock.pattern_of(row_of_plates(stock.problem, 0.002), tables)->credit;
  EXPECT_NEAR(credit / stock.line_value / gridded.on_grid(1), 2 * 60, 0.01);
  EXPECT_EQ(stock.pattern_of(row_of_plates(stock.problem, 0.05), tables)->credit, 0);
}

}  // namespace
}  // namespace nestwright::testing
