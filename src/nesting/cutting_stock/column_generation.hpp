// Finds the patterns that cover a demand with the fewest sheets, in fractions (Gilmore and Gomory 1961). The linear
// programme gives each item a price, and the beam search looks for a pattern that is worth more than its sheet.
#pragma once

#include "nesting/cutting_stock/beam_search.hpp"
#include "nesting/cutting_stock/pattern_pool.hpp"
#include "nesting/tables/thread_tables.hpp"

namespace nestwright::nesting {

// What all threads know of the problem. It never changes.
struct CuttingStock {
  // Every item of the problem must have a copy. The type of sheet has an end, and no obstacles.
  CuttingStock(Problem its_problem, int its_type, const Kernels& its_kernels, double its_layout_cost);
  CuttingStock(const CuttingStock&) = delete;
  CuttingStock& operator=(const CuttingStock&) = delete;

  Point sheet() const { return problem.sheet_types[type].size; }
  SharedPattern pattern_of(std::vector<Piece> pieces, ThreadTables& tables) const;

  Problem problem;
  int type;
  Kernels kernels;
  double layout_cost;               // in sheets
  double line_value;                // as in Knapsack
  std::vector<int> demand;          // for each item
  std::vector<double> base_values;  // for each item, the share of a sheet that a copy takes, at a guess
  std::vector<SkylineGrid> grids;   // for each Floor
};

// Its work is charged to the thread's tables.
class ColumnGeneration {
 public:
  // Patterns hold so few copies that each can be cut `least_times`, and items with less demand are left out. It starts
  // from the patterns of the pool that are best at those values.
  ColumnGeneration(const CuttingStock& stock, ThreadTables& tables, const PatternPool& pool,
                   std::span<const int> demand, int least_times, std::vector<double> values);

  // Looks for one more pattern, and returns it.
  SharedPattern generate(int beam_width, Random& random);

  double sheets() const { return lp_.cost(); }
  // The prices, smoothed, since they swing wildly from one solution to the next.
  const std::vector<double>& values() const { return values_; }
  // A pattern of the solution and how often it is cut there, or no pieces. The one that is cut most is the likeliest.
  std::pair<std::vector<Piece>, double> draw_pattern(Random& random) const;

 private:
  void add(const SharedPattern& pattern);
  void follow_prices();
  std::vector<Piece> foot_of_good_pattern(const SkylineGrid& grid, Random& random) const;
  bool is_promising(const Pattern& pattern) const;
  SharedPattern squeezed(const SharedPattern& pattern, std::uint64_t seed);

  const CuttingStock& stock_;
  ThreadTables& tables_;
  std::vector<int> supply_;  // for one pattern
  std::vector<double> values_;
  CoveringLp lp_;
  std::vector<SharedPattern> columns_;
};

}  // namespace nestwright::nesting
