// Moves one copy at a time to the place where it overlaps least, until no overlap is left. The sweeps and strikes
// follow sparrow's separation (Gardeyn, Vanden Berghe and Wauters, arXiv 2509.13329).
#pragma once

#include <functional>

#include "nesting/search/refiner.hpp"
#include "nesting/search/relaxer.hpp"

namespace nestwright::nesting {

class Separator {
 public:
  // `go_on` is asked after every move.
  Separator(Layout& layout, Random& random, std::function<bool()> go_on);

  // Loads `start`, inserts the copies that are marked kToInsert, and works until it has made no progress `strikes`
  // times in a row. Leaves the layout at the least loss seen, and returns that loss. Zero is success. Infinity means
  // that it was interrupted or that a copy fits nowhere, and then the layout is of no use.
  double separate(const Arrangement& start, int strikes);
  // The two halves of `separate`. `load` returns false where that returns infinity. A strike is `patience` sweeps.
  bool load(const Arrangement& start);
  double descend(int strikes, double patience);
  // A good place for a copy that is on no sheet, with its loss. The copy is not put there.
  Candidate best_insertion(int copy);
  // Puts an unplaced copy where it overlaps nothing, if `hint` is near such a place or one is soon found. Returns
  // whether it did.
  bool insert_if_free(int copy, const Position& hint);
  // Keeps these copies where they are, until the next load.
  void hold(std::vector<int> copies) { held_ = std::move(copies); }
  void set_turning(Turning turning) { turning_ = turning; }

 private:
  bool tries_turning(int copy, Turning level, double chance);
  Candidate rotated(int copy, const Candidate& candidate);
  Candidate scanned(int copy, int own_sheet, double loss);
  void move(int copy);
  bool sweep();
  bool relax(const Arrangement& stuck);

  Layout& layout_;
  Random& random_;
  std::function<bool()> go_on_;
  Weights weights_;
  Scanner scanner_;
  Refiner refiner_;
  Relaxer relaxer_;
  std::vector<int> queue_;
  std::vector<int> held_;
  std::vector<double> usual_scan_losses_;  // for each copy, a running mean of the loss that its scans found
  Turning turning_ = Turning::kNone;
};

}  // namespace nestwright::nesting
