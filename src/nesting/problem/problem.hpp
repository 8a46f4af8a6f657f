// What the engines see of a job. Lengths are in grid units, and the axes are chosen so that stock shrinks along X.
//
// An item is a part that is wanted in some quantity, and a copy is one piece of it. A pose is a shape at one angle.
// Items, copies, poses and sheet types are all referred to by their numbers.
#pragma once

#include <cstdint>
#include <vector>

#include "nesting/problem/shape.hpp"

namespace nestwright::nesting {

inline constexpr int kNoPose = -1;

// A shape at one of its turns. It repeats what the inner loops need of the shape, to save them a look-up.
struct Pose {
  int shape = 0;
  int turn = 0;      // from 0 to kTurns - 1
  Point axis{1, 0};  // where the turn takes the X axis
  Box box{};         // round the turned shape
  double size = 0;
  double difficulty = 0;
  double pitch = 0;
  int raster_pose = 0;  // the nearest pose that has depth rasters, which stands in for this one in a scan
};

// One order of the job.
struct Item {
  std::vector<int> poses;         // the first poses, of which there is at least one
  std::vector<int> more_poses{};  // tried only after a whole search with the first ones
  double area = 0;                // net of the holes that can be used
  double turnability = 1;  // from 0 to 1: how often odd angles are tried. A part that fills its box rarely needs them.
  int priority = 0;
  int fillers = 0;  // so many are optional, and are not among the copies
};

// Which poses copies may take in a search. Each level needs far more tables than the one before.
enum class Turning : std::uint8_t {
  kNone,    // their first poses
  kCoarse,  // their further poses too
  kFine,    // and any small rotation from where they lie
};

// Values of Position::sheet for a copy that is on no sheet.
inline constexpr int kToInsert = -1;  // the separator is to find a place for it
inline constexpr int kUnplaced = -2;  // left out for want of stock

// Where a copy or an obstacle lies.
struct Position {
  int pose = 0;
  int sheet = kUnplaced;
  Point at{};  // of the pose's origin, in whole numbers

  bool is_placed() const { return sheet >= 0; }
  bool operator==(const Position&) const = default;
};

// A type of sheet, of which the stock has `count`. A roll is a strip: one sheet of endless length. A sheet with pinned
// parts is a type of its own.
struct SheetType {
  Point size;                         // of the rectangle within the margins, where poses may lie
  std::vector<Position> obstacles{};  // its odd outline, holes, keep-out zones and pinned parts
  int count = 0;
  double price = 0;
  bool remnant = false;
  double pinned_length = 0;  // above zero if parts are pinned to it, and then it is always used

  bool is_pinned() const { return pinned_length > 0; }
  bool is_endless() const { return size.x == kInfinity; }
};

// The shapes and their poses. The tables of pairs depend on nothing else, so subproblems share the library and the
// tables.
struct PoseLibrary {
  std::vector<Shape> shapes;
  std::vector<Pose> poses;
  std::vector<std::vector<int>> fine_poses;  // for each shape that turns freely, a pose or kNoPose at each turn
  CommonLines common_lines{};
  int turn_step = 1;  // turns between the poses of a shape that turns freely

  // A turned copy of the pose's shape. It allocates, and so is not for inner loops.
  Shape shape_of(int pose) const { return turned(shapes[poses[pose].shape], poses[pose].turn); }
  // The pose of the same shape so many steps on, or kNoPose if that angle is not allowed.
  int rotated(int pose, int steps) const {
    const std::vector<int>& all = fine_poses[poses[pose].shape];
    return all.empty() ? kNoPose : all[(poses[pose].turn + steps * turn_step % kTurns + kTurns) % kTurns];
  }
};

// The copies to place and the stock to place them on. It does not own the library.
struct Problem {
  const PoseLibrary* library = nullptr;
  std::vector<Item> items{};
  std::vector<int> item_of_copy{};  // largest first, by Shape::difficulty, so that a long, hollow part counts as large
  std::vector<SheetType> sheet_types{};

  int copies() const { return static_cast<int>(item_of_copy.size()); }
  const Item& item_of(int copy) const { return items[item_of_copy[copy]]; }
  const Pose& pose(int index) const { return library->poses[index]; }
  // That of all copies.
  double area() const {
    double sum = 0;
    for (const int item : item_of_copy) sum += items[item].area;
    return sum;
  }
  // Whether no sheet is a remnant or has an obstacle.
  bool has_only_plain_sheets() const {
    return std::ranges::all_of(sheet_types,
                               [](const SheetType& type) { return type.obstacles.empty() && !type.remnant; });
  }
  bool turns_freely() const {
    return std::ranges::any_of(item_of_copy, [&](int item) { return turns_freely(items[item]); });
  }
  bool turns_freely(const Item& item) const { return !library->fine_poses[pose(item.poses.front()).shape].empty(); }
};

// The inner-fit rectangle: where a pose's origin may lie on a sheet of this size. It is empty if the pose does not fit.
// A pose that is too large only by rounding does fit.
inline Box inner_fit(const Pose& pose, Point sheet) {
  Box allowed{-pose.box.low, sheet - pose.box.high};
  if (allowed.high.x >= allowed.low.x - kTouching) allowed.high.x = std::max(allowed.high.x, allowed.low.x);
  if (allowed.high.y >= allowed.low.y - kTouching) allowed.high.y = std::max(allowed.high.y, allowed.low.y);
  return allowed;
}

}  // namespace nestwright::nesting
