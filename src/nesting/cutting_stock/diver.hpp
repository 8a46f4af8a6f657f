// One thread's search for a whole plan of cutting. A dive fixes one pattern of the fractional solution, solves again
// for the demand that is left, and so on to the last sheet (Sadykov and others, "Primal heuristics for branch and
// price", 2019). Most dives begin with some patterns of the best plan.
#pragma once

#include <memory>

#include "nesting/cutting_stock/column_generation.hpp"

namespace nestwright::nesting {

struct CuttingPlan {
  struct Run {
    SharedPattern pattern;
    int times;
  };

  std::vector<Run> runs{};
  double cost = kInfinity;  // in sheets, of which the last counts by its length, with its layouts and credits
  double repetition = 0;    // each pattern had to be good for this share of the sheets that were left
};

class Diver {
 public:
  Diver(const CuttingStock& stock, ThreadTables& tables, std::uint64_t seed);

  // Runs one beam search, which takes a few milliseconds, and charges it to the tables.
  void step();

  // It has no runs until the first dive has ended.
  const CuttingPlan& best() const { return best_; }
  // Takes the plan if it is better.
  void adopt(const CuttingPlan& plan);
  // The new patterns since the last call, for other threads to receive.
  std::vector<SharedPattern> take_unshared() { return std::exchange(unshared_, {}); }
  void receive(const SharedPattern& pattern) { pool_.add(pattern); }

 private:
  enum class Task : std::uint8_t { kNone, kWholeDemand, kNextPattern, kLastSheet };

  double sheets_left() const;
  int least_times() const;
  int steps_per_pattern() const;
  int beam_width() const;
  void begin_at_root();
  void begin_dive();
  void go_deeper();
  void fix(const SharedPattern& pattern, int times);
  void fix_drawn_pattern(const ColumnGeneration& generation);
  void shorten_last_sheet();

  const CuttingStock& stock_;
  ThreadTables& tables_;
  Random random_;
  PatternPool pool_;
  std::vector<SharedPattern> unshared_;
  CuttingPlan best_;
  std::vector<double> root_values_;  // for the whole demand
  int dives_ = 0;

  Task task_ = Task::kNone;
  int steps_left_ = 0;  // of the task
  std::unique_ptr<ColumnGeneration> generation_;
  CuttingPlan plan_;       // so far
  std::vector<int> left_;  // the demand that it leaves
  std::vector<double> values_;
  SharedPattern last_sheet_;  // the one that holds most of that
};

}  // namespace nestwright::nesting
