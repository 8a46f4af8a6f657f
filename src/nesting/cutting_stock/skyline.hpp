// A sheet as a skyline: it is cut into columns, and all that is known of a column is how high it is filled. Shapes drop
// onto it from above. That cannot reach holes or the room under an overhang, but one drop takes a fraction of a
// microsecond, and needs no tables of pairs.
#pragma once

#include <span>
#include <vector>

#include "nesting/ejection/sheet_contents.hpp"
#include "nesting/kernels/kernels.hpp"

namespace nestwright::nesting {

// The side of the sheet toward which shapes drop.
enum class Floor : std::uint8_t { kLeft, kRight, kBottom, kTop };

inline bool drops_along_x(Floor floor) { return floor == Floor::kLeft || floor == Floor::kRight; }

// A pose as it lies in the columns. Heights are above its lowest point.
struct Profile {
  int item;
  int pose;
  std::vector<Foot> feet{};    // they cover its underside, which is nowhere lower than they are
  std::vector<Height> tops{};  // one for each column
  Height height = 0;
  int top_sum = 0;

  int columns() const { return static_cast<int>(tops.size()); }
};

// The columns and heights of one sheet, and the profiles of the items in them. Shapes are rounded outward, but for a
// play that is less than kTouching.
class SkylineGrid {
 public:
  static constexpr Height kCeiling = 30'000;  // the height of the sheet

  SkylineGrid(const Problem& problem, Point sheet, Floor floor, int columns);

  const PoseLibrary& library() const { return *problem_.library; }
  int columns() const { return columns_; }
  // The width of a column and the unit of height, in grid units.
  Point unit() const { return unit_; }
  const std::vector<Profile>& profiles() const { return profiles_; }

  // How far the piece's origin is above the floor, from 0 to 1.
  double elevation(const Piece& piece) const { return to_skyline(piece.at).y / kCeiling; }
  std::vector<Height> skyline_of(std::span<const Piece> pieces) const;
  // The piece whose profile begins at that column and height.
  Piece piece_at(const Profile& profile, int column, Height height) const;

  // A skyline's table of peaks has a row for each power of two, which gives the highest of so many columns from each
  // one on. Feet refer to that table, so a flat underside takes two look-ups however wide it is.
  int peak_stride() const { return columns_ + kHeightBlock; }
  int peak_rows() const;

 private:
  Point to_skyline(Point on_sheet) const;
  Point to_sheet(Point in_skyline) const;
  Box skyline_box(int pose) const;
  void trace(int pose, Point at, std::span<double> lows, std::span<double> highs) const;
  Profile profile_of(int item, int pose) const;

  const Problem& problem_;
  Point sheet_;
  Floor floor_;
  int columns_;
  Point unit_;
  std::vector<Profile> profiles_;
};

}  // namespace nestwright::nesting
