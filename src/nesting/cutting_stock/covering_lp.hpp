// The linear programme of cutting stock (Gilmore and Gomory 1961): how often to cut each pattern, in fractions, so that
// every demand is covered at the least cost. It has one row for each item, and is solved by the revised simplex method.
// It is too small to need a library, and a library's solutions would differ from one processor to the next.
#pragma once

#include <span>
#include <vector>

#include "nesting/work.hpp"

namespace nestwright::nesting {

class CoveringLp {
 public:
  struct Entry {
    int row;
    int count;
  };
  struct Use {
    int column;
    double times;
  };

  // A unit of demand that no column covers costs `penalty`.
  CoveringLp(std::span<const int> demands, double penalty);

  // Columns are numbered in the order in which they are added.
  void add_column(std::vector<Entry> entries, double cost);
  // Goes on from the last solution to the best one. Returns the work that it took.
  Work solve();

  double cost() const;
  // The dual prices: for each row, what one more unit of demand would cost.
  const std::vector<double>& prices() const { return prices_; }
  std::vector<Use> uses() const;

 private:
  struct Column {
    std::vector<Entry> entries;
    double cost;
  };

  double reduced_cost(const Column& column) const;
  bool pivot(int entering);

  int rows_;
  std::vector<Column> columns_;  // for each row a penalty and a surplus, and then the patterns
  std::vector<int> basis_;       // a column for each row
  std::vector<double> amounts_;  // of the basic columns
  std::vector<double> inverse_;  // of the basis, row by row
  std::vector<double> prices_;
};

}  // namespace nestwright::nesting
