// The layouts of single sheets that have been found so far. Cutting stock calls them patterns.
#pragma once

#include <memory>
#include <unordered_map>

#include "nesting/cutting_stock/covering_lp.hpp"
#include "nesting/ejection/sheet_contents.hpp"

namespace nestwright::nesting {

struct Pattern {
  Pattern(std::vector<Piece> its_pieces, double its_credit);

  // Both count no more copies of each item than the supply has. The value includes the credit.
  double value(std::span<const double> values, std::span<const int> supply) const;
  std::vector<Piece> pieces_within(std::vector<int> supply) const;

  std::vector<Piece> pieces;
  double credit;                          // in sheets, for its common lines
  std::vector<CoveringLp::Entry> counts;  // its rows are items
  std::uint64_t key = 0;                  // a hash of the counts
};

// Patterns never change, so threads can share them.
using SharedPattern = std::shared_ptr<const Pattern>;

class PatternPool {
 public:
  // Returns false if the pool has a pattern of the same counts and no less credit.
  bool add(const SharedPattern& pattern);
  // The most valuable, best first.
  std::vector<SharedPattern> best(std::size_t count, std::span<const double> values, std::span<const int> supply) const;
  // Forgets all but those.
  void keep_best(std::size_t count, std::span<const double> values, std::span<const int> supply);
  std::size_t size() const { return patterns_.size(); }

 private:
  std::vector<SharedPattern> patterns_;
  std::unordered_map<std::uint64_t, std::size_t> index_;  // by key
};

}  // namespace nestwright::nesting
