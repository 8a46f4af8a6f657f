// Nests the large copies as a cutting-stock problem: it finds many good layouts of one sheet, and chooses among them.
// Unlike the other searches it does not mend a nest, and so is not held to the way in which the first one shared the
// copies among the sheets. A diver runs on each thread, and they exchange their patterns and their best plan.
#pragma once

#include <deque>

#include "nesting/cutting_stock/diver.hpp"
#include "nesting/limit.hpp"
#include "nesting/workers.hpp"

namespace nestwright::nesting {

class CuttingStockSearch {
 public:
  // Whether a sound arrangement is of the kind that it can improve: complete, and on several plain sheets of one type,
  // which each hold few large copies.
  static bool suits(const Problem& problem, const Arrangement& arrangement);
  // How many of the copies it puts in patterns.
  static int large_copies(const Problem& problem);

  // It uses only that type of sheet. One layout costs as much as `layout_cost` sheets.
  CuttingStockSearch(const Problem& problem, int type, Workers& workers, const Kernels& kernels, double layout_cost,
                     std::uint64_t seed);

  // Takes the sheets of a sound arrangement as patterns.
  void learn_from(const Arrangement& arrangement);
  // Goes on until the limit. If it then has a better plan than before, it returns that as a sound arrangement, with the
  // small copies in the gaps. It may be worse than those that it has learned from.
  std::optional<Arrangement> search(const Limit& limit, const std::function<void(double done)>& on_round = {});

 private:
  void meet();
  std::optional<Arrangement> completed(CuttingPlan plan, const Limit& limit) const;

  const Problem& whole_;
  Workers& workers_;
  std::vector<int> items_;  // the large ones, rising, by their numbers in the whole problem
  CuttingStock stock_;
  std::deque<Diver> divers_;
  double returned_cost_ = kInfinity;
};

}  // namespace nestwright::nesting
