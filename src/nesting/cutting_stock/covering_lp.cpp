#include "nesting/cutting_stock/covering_lp.hpp"

#include <algorithm>
#include <limits>
#include <tuple>

namespace nestwright::nesting {
namespace {

constexpr double kLpZero = 1e-9;
// Demands are lowered by less than this, each by another amount. Ties between rows then cannot make the method cycle.
constexpr double kPerturbation = 1e-6;
// Pivots of one solve, for each row. It only guards against rounding: any basis gives a valid cover.
constexpr int kMostPivots = 50;

}  // namespace

CoveringLp::CoveringLp(std::span<const int> demands, double penalty)
    : rows_(static_cast<int>(demands.size())), inverse_(demands.size() * demands.size()), prices_(rows_, penalty) {
  for (int row = 0; row < rows_; ++row) {
    basis_.push_back(2 * row);
    amounts_.push_back(std::max(demands[row] - kPerturbation / (row + 2), 0.0));
    inverse_[row * rows_ + row] = 1;
    add_column({{row, 1}}, penalty);
    add_column({{row, -1}}, 0);
  }
}

void CoveringLp::add_column(std::vector<Entry> entries, double cost) { columns_.push_back({std::move(entries), cost}); }

double CoveringLp::reduced_cost(const Column& column) const {
  double cost = column.cost;
  for (const auto& [row, count] : column.entries) cost -= prices_[row] * count;
  return cost;
}

// Brings a column into the basis. Returns false if rounding leaves no row to take it.
bool CoveringLp::pivot(int entering) {
  std::vector<double> direction(rows_);
  int leaving = -1;
  double step = std::numeric_limits<double>::infinity();
  for (int i = 0; i < rows_; ++i) {
    for (const auto& [row, count] : columns_[entering].entries) direction[i] += inverse_[i * rows_ + row] * count;
    if (direction[i] > kPerturbation && amounts_[i] < step * direction[i]) {
      step = amounts_[i] / direction[i];
      leaving = i;
    }
  }
  if (leaving < 0) return false;
  const double gain = reduced_cost(columns_[entering]);
  const auto row_of = [&](int i) { return std::span(inverse_).subspan(static_cast<std::size_t>(i) * rows_, rows_); };
  const std::span<double> pivot_row = row_of(leaving);
  for (double& each : pivot_row) each /= direction[leaving];
  for (int i = 0; i < rows_; ++i) {
    prices_[i] += gain * pivot_row[i];
    if (i == leaving || direction[i] == 0) continue;
    amounts_[i] = std::max(amounts_[i] - step * direction[i], 0.0);
    const std::span<double> own = row_of(i);
    for (int k = 0; k < rows_; ++k) own[k] -= direction[i] * pivot_row[k];
  }
  amounts_[leaving] = step;
  basis_[leaving] = entering;
  return true;
}

Work CoveringLp::solve() {
  Work work = 0;
  for (int pivots = 0; pivots < kMostPivots * rows_; ++pivots) {
    int entering = -1;
    double least = -kLpZero;
    for (int column = 0; column < std::ssize(columns_); ++column) {
      work += std::ssize(columns_[column].entries);
      const double cost = reduced_cost(columns_[column]);
      if (cost < least) std::tie(least, entering) = std::pair(cost, column);
    }
    if (entering < 0 || !pivot(entering)) break;
    work += std::ssize(inverse_) / 4;
  }
  return work;
}

double CoveringLp::cost() const {
  double sum = 0;
  for (int row = 0; row < rows_; ++row) sum += amounts_[row] * columns_[basis_[row]].cost;
  return sum;
}

std::vector<CoveringLp::Use> CoveringLp::uses() const {
  std::vector<Use> all;
  for (int row = 0; row < rows_; ++row) {
    if (basis_[row] >= 2 * rows_ && amounts_[row] > kPerturbation) {
      all.push_back({basis_[row] - 2 * rows_, amounts_[row]});
    }
  }
  return all;
}

}  // namespace nestwright::nesting
