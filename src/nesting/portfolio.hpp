// The searches that can improve one problem, and the choice among them. No search is the best on every job, so each
// slice of the budget goes to the one that has lately gained most for its time.
#pragma once

#include <array>
#include <optional>

#include "nesting/budget.hpp"
#include "nesting/cutting_stock/cutting_stock_search.hpp"
#include "nesting/ejection/ejection_search.hpp"
#include "nesting/placing/box_search.hpp"
#include "nesting/search/shrink_search.hpp"

namespace nestwright::nesting {

enum class Method : std::uint8_t { kBoxes, kEjection, kCuttingStock, kShrink };

class Portfolio {
 public:
  // What a method has lately done. Both fade with every slice.
  struct Record {
    double gain = 0;  // as a share of the stock
    double slices = 0;
  };
  using Records = std::array<Record, 4>;  // by method

  // The problem must outlive it. The records may be those of a like problem.
  Portfolio(const Problem& problem, Workers& workers, const Budget& budget, const Records& records);

  const Records& records() const { return records_; }

  // The methods that could improve a sound arrangement. The shrink search always can.
  std::vector<Method> suited(const Arrangement& best) const;
  // The one of them whose turn it is.
  Method choose(const Arrangement& best) const;
  // Runs a method for one slice, and notes its gain. The result is sound and no worse.
  Arrangement improve(Method method, const Arrangement& best, const SearchPlan& plan);

 private:
  double chance_of(Method method) const;
  Arrangement repacked(const Arrangement& best, const SearchPlan& plan);
  Arrangement replanned(const Arrangement& best, const SearchPlan& plan);
  Arrangement better_of(const Arrangement& best, std::optional<Arrangement> found, const SearchPlan& plan) const;

  const Problem& problem_;
  Workers& workers_;
  Kernels kernels_;
  std::uint64_t seed_;
  std::optional<BoxSearch> boxes_;
  std::optional<CuttingStockSearch> cutting_stock_;
  EjectionSearch ejection_;
  ShrinkSearch shrink_;
  double part_area_;
  double box_area_ = 0;
  double cutting_stock_area_ = kInfinity;  // of its best
  int cutting_stock_trials_ = 0;           // its slices until it first beat the best of all
  bool has_cutting_stock_won_ = false;
  bool is_cutting_stock_promising_ = false;
  Records records_;
};

}  // namespace nestwright::nesting
