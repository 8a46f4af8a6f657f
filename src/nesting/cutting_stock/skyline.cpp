#include "nesting/cutting_stock/skyline.hpp"

#include <bit>
#include <tuple>

#include "nesting/tuning.hpp"

namespace nestwright::nesting {
namespace {

// Grid units by which a shape may reach past its columns and heights, so that rounding cannot spoil an exact fit. Twice
// that is well under kTouching.
constexpr double kSkylinePlay = 2;

bool is_far_side(Floor floor) { return floor == Floor::kRight || floor == Floor::kTop; }

}  // namespace

SkylineGrid::SkylineGrid(const Problem& problem, Point sheet, Floor floor, int columns)
    : problem_(problem),
      sheet_(sheet),
      floor_(floor),
      columns_(columns),
      unit_(drops_along_x(floor) ? Point{sheet.y / columns, sheet.x / kCeiling}
                                 : Point{sheet.x / columns, sheet.y / kCeiling}) {
  for (int item = 0; item < std::ssize(problem.items); ++item) {
    for (const int pose : problem.items[item].poses) {
      const Point size = problem.pose(pose).box.size();
      if (size.x < sheet.x + kSkylinePlay && size.y < sheet.y + kSkylinePlay) {
        profiles_.push_back(profile_of(item, pose));
      }
    }
  }
}

int SkylineGrid::peak_rows() const { return static_cast<int>(std::bit_width(static_cast<unsigned>(columns_))); }

Point SkylineGrid::to_skyline(Point on_sheet) const {
  const Point turned = drops_along_x(floor_) ? Point{on_sheet.y, on_sheet.x} : on_sheet;
  return {turned.x / unit_.x, is_far_side(floor_) ? kCeiling - turned.y / unit_.y : turned.y / unit_.y};
}

Point SkylineGrid::to_sheet(Point in_skyline) const {
  const Point turned{in_skyline.x * unit_.x, (is_far_side(floor_) ? kCeiling - in_skyline.y : in_skyline.y) * unit_.y};
  return drops_along_x(floor_) ? Point{turned.y, turned.x} : turned;
}

// That of a pose whose origin lies at the sheet's.
Box SkylineGrid::skyline_box(int pose) const {
  return Box::between(to_skyline(problem_.pose(pose).box.low), to_skyline(problem_.pose(pose).box.high));
}

// Widens the range of heights in each column to take in the pose's outline.
void SkylineGrid::trace(int pose, Point at, std::span<double> lows, std::span<double> highs) const {
  const Ring& outline = problem_.library->shapes[problem_.pose(pose).shape].outline;
  const auto corner = [&](std::size_t i) {
    return to_skyline(at + turned_by(problem_.pose(pose).axis, to_point(outline[i % outline.size()])));
  };
  const double play = kSkylinePlay / unit_.x;
  for (std::size_t i = 0; i < outline.size(); ++i) {
    Point from = corner(i);
    Point to = corner(i + 1);
    if (from.x > to.x) std::swap(from, to);
    const auto height = [&](double x) {
      return x <= from.x ? from.y : x >= to.x ? to.y : from.y + (to.y - from.y) * (x - from.x) / (to.x - from.x);
    };
    for (int column = std::max(0, static_cast<int>(from.x + play)); column < to.x - play && column < std::ssize(highs);
         ++column) {
      lows[column] = std::min({lows[column], height(column), height(column + 1)});
      highs[column] = std::max({highs[column], height(column), height(column + 1)});
    }
  }
}

Profile SkylineGrid::profile_of(int item, int pose) const {
  const Box box = skyline_box(pose);
  const int columns = std::clamp(static_cast<int>(std::ceil(box.size().x - kSkylinePlay / unit_.x)), 1, columns_);
  std::vector<double> lows(columns, box.size().y);
  std::vector<double> highs(columns, 0);
  trace(pose, to_sheet(to_skyline({}) - box.low), lows, highs);
  const double play = kSkylinePlay / unit_.y;
  Profile profile{item, pose};
  for (const double high : highs) {
    profile.tops.push_back(static_cast<Height>(std::ceil(high - play)));
    profile.top_sum += profile.tops.back();
  }
  profile.height = std::ranges::max(profile.tops);
  // Columns whose undersides are nearly level share their feet.
  const double level = kTuning.skyline.level_underside * unit_.x / unit_.y;
  for (int begin = 0, end = 0; begin < columns; begin = end) {
    double low = lows[begin];
    double high = low;
    for (; end < columns && std::max(high, lows[end]) - std::min(low, lows[end]) <= level; ++end) {
      std::tie(low, high) = std::pair(std::min(low, lows[end]), std::max(high, lows[end]));
    }
    const int row = static_cast<int>(std::bit_width(static_cast<unsigned>(end - begin))) - 1;
    const auto height = static_cast<Height>(std::floor(low + play));
    profile.feet.push_back({row * peak_stride() + begin, height});
    if (end - begin > 1 << row) profile.feet.push_back({row * peak_stride() + end - (1 << row), height});
  }
  return profile;
}

std::vector<Height> SkylineGrid::skyline_of(std::span<const Piece> pieces) const {
  std::vector<double> lows(columns_);
  std::vector<double> highs(columns_);
  for (const Piece& piece : pieces) trace(piece.pose, piece.at, lows, highs);
  std::vector<Height> skyline;
  skyline.reserve(columns_);
  for (const double high : highs) {
    // A piece that only just fits the sheet may reach past it by rounding.
    skyline.push_back(static_cast<Height>(std::min<double>(std::ceil(high - kSkylinePlay / unit_.y), kCeiling)));
  }
  return skyline;
}

Piece SkylineGrid::piece_at(const Profile& profile, int column, Height height) const {
  const Point corner{static_cast<double>(column), static_cast<double>(height)};
  const Point at = to_sheet(to_skyline({}) + corner - skyline_box(profile.pose).low);
  return {profile.item, profile.pose, inner_fit(problem_.pose(profile.pose), sheet_).clamp(to_point(to_grid(at)))};
}

}  // namespace nestwright::nesting
