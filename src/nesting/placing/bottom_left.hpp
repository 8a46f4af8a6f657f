// Makes, repairs and completes whole arrangements with the bottom-left placer.
#pragma once

#include <optional>
#include <vector>

#include "nesting/budget.hpp"
#include "nesting/placing/placer.hpp"

namespace nestwright::nesting {

// The choices that decide what bottom-left placement gives. The genetic engine breeds them.
struct PlacementRules {
  std::vector<int> sequence;            // the copies to place, in order
  std::vector<int> poses{};             // one for each copy; with none, kNoPose or no room, the best is taken
  std::optional<int> preferred_type{};  // of the sheets that are opened
  bool keeps_equal_sheets = false;      // whether equal sheets that follow each other are filled alike; for slabs only
};

// An arrangement, and the work that it took.
struct Placed {
  Arrangement arrangement;
  Work work = 0;
  Work table_work = 0;  // the part of it that went into no-fit polygons
};

// Adds copies to a sound start, and returns a sound, trimmed arrangement. Past the limit, the copies that are left are
// placed by their boxes.
Placed fill_bottom_left(const Problem& problem, TableCache& cache, Arrangement start, const PlacementRules& rules,
                        const Limit& limit);

// The arrangement with those copies unplaced that leave their sheets, or overlap an obstacle or an earlier copy.
Arrangement made_sound(const Problem& problem, TableCache& cache, Arrangement arrangement);

// Adds positions for fillers after those of the copies, within the stock that is used anyway.
Arrangement with_fillers(const Problem& problem, TableCache& cache, Arrangement arrangement, const Limit& limit);

// A pose in which the item has room on some empty sheet, if there is one. Its first poses are tried first.
std::optional<int> pose_with_room(const Problem& problem, TableCache& cache, const Item& item);

}  // namespace nestwright::nesting
