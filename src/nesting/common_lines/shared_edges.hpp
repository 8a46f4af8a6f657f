// How much straight edge two placed copies have in common.
#pragma once

#include "nesting/ejection/sheet_contents.hpp"
#include "nesting/work.hpp"

namespace nestwright::nesting {

inline const std::vector<Segment>& straights_of(const PoseLibrary& library, int pose) {
  return library.shapes[library.poses[pose].shape].straights;
}

inline Segment on_sheet(const PoseLibrary& library, const Segment& edge, const Position& position) {
  const Point axis = library.poses[position.pose].axis;
  return {position.at + turned_by(axis, edge.from), position.at + turned_by(axis, edge.to)};
}

// The length along which two edges face each other, no more than `gap` apart. It is zero if that is too short to count.
double shared_length(const CommonLines& rules, const Segment& own, const Segment& other, double gap);
// The sum of that for two copies. Each term is rounded, so that the order of the sum cannot matter. The tests of edges
// are added to `work`.
double shared_length(const PoseLibrary& library, const Position& own, const Position& other, double gap, Work& work);
// The common line that two pieces would have if they closed up a little.
double likely_shared_length(const PoseLibrary& library, const Piece& own, const Piece& other, Work& work);

}  // namespace nestwright::nesting
