// Writes down the moves of one operation.
#pragma once

#include <span>
#include <vector>

#include "nestwright/model/cut_plan.hpp"

namespace nestwright::cutting {

class Head {
 public:
  Point at() const { return moves_.back().to; }
  double z() const { return moves_.back().z; }
  bool has_moved() const { return !moves_.empty(); }

  void rapid(Point to, double z) { go(Purpose::kRapid, {to, to}, z, 0); }
  // Up or down, or not at all, where it is.
  void stay(Purpose purpose, double z, double feed) { go(purpose, {at(), at()}, z, feed); }
  void go(Purpose purpose, const Segment& path, double z, double feed);
  void follow(Purpose purpose, std::span<const Segment> path, double feed) {
    for (const Segment& segment : path) go(purpose, segment, z(), feed);
  }

  std::vector<Move> moves() && { return std::move(moves_); }

 private:
  std::vector<Move> moves_;
};

// Throws an Error if so many moves are past the limit.
void refuse_moves(std::size_t count);

}  // namespace nestwright::cutting
