#include "nesting/search/scanner.hpp"

#include <hwy/cache_control.h>

#include <cassert>

#include "nesting/tuning.hpp"

namespace nestwright::nesting {
namespace {

// The part of a pose's lattice that one scan covers.
struct Window {
  Point origin;
  int columns;
  int rows;
};

// Windows reach the sheet's edges as often as its middle, and the lattice shifts from one scan to the next.
double random_start(Random& random, double all, int count) {
  const double cell = std::clamp(std::floor(random.share() * (all + count)) - count, 0.0, all - count);
  return cell - random.share();
}

// A window on the inner-fit rectangle. On a narrow sheet it is long, so that it has about as many cells either way.
Window random_window(Random& random, const Box& room, double pitch) {
  const Point all{std::floor(room.size().x / pitch) + 2, std::floor(room.size().y / pitch) + 2};
  const double padded_columns = std::ceil(all.x / kMapBlock) * kMapBlock;
  const int rows = static_cast<int>(
      std::min(all.y, std::max<double>(kTuning.move.window_side, kTuning.move.window_cells / padded_columns)));
  const int most_columns = kTuning.move.window_cells / rows / kMapBlock * kMapBlock;
  const int columns = static_cast<int>(std::min<double>(all.x, most_columns));
  const Point start{random_start(random, all.x, columns), random_start(random, all.y, rows)};
  return {room.low + start * pitch, columns, rows};
}

// The nearest whole number, for values above -2^16. std::lround is a library call, and too slow here.
int rounded(double value) { return static_cast<int>(value + 65536.5) - 65536; }

}  // namespace

Scanner::Scanner(Layout& layout, const Weights& weights, Random& random)
    : layout_(layout),
      weights_(weights),
      random_(random),
      cells_(hwy::AllocateAligned<std::uint16_t>(kTuning.move.window_cells)) {}

Candidate Scanner::scan(int copy, int pose, int sheet, double typical_loss) {
  const Box room = layout_.inner_fit(pose, sheet);
  if (room.empty()) return {};
  const Pose& moving = layout_.pose(pose);
  const double per_pitch = 1 / moving.pitch;
  const Window window = random_window(random_, room, moving.pitch);
  const CostMap map{cells_.get(), window.columns, window.rows,
                    (window.columns + kMapBlock - 1) / kMapBlock * kMapBlock};
  assert(map.rows * map.stride <= kTuning.move.window_cells);
  const Point far_corner = window.origin + Point{window.columns - 1.0, window.rows - 1.0} * moving.pitch;
  const double loss_per_cost = typical_loss / kTuning.move.typical_cost;
  const double cost_per_depth = moving.pitch / DepthRaster::kDepthPerPitch / loss_per_cost;

  // Each neighbour adds the part of its depth raster that lies in the window.
  patches_.clear();
  Work work = kTuning.cost.map_row * map.rows * map.stride / kMapBlock;
  for (const int other : layout_.copies_in(sheet, {window.origin + moving.box.low, far_corner + moving.box.high})) {
    if (other == copy) continue;
    const Position& there = layout_.position(other);
    const DepthRaster::View& raster = layout_.tables().raster(layout_.pose(there.pose).raster_pose, moving.raster_pose);
    const int left = rounded((there.at.x - window.origin.x) * per_pitch) + raster.left;
    const int bottom = rounded((there.at.y - window.origin.y) * per_pitch) + raster.bottom;
    const int x0 = std::max(left, 0);
    const int x1 = std::min(left + raster.width, map.columns);
    const int y0 = std::max(bottom, 0);
    const int y1 = std::min(bottom + raster.height, map.rows);
    if (x0 >= x1 || y0 >= y1) continue;
    const double exact_weight =
        weights_.against(other) * pair_penalty(layout_.pose(there.pose), moving) * cost_per_depth;
    const auto weight = static_cast<std::uint16_t>(std::min<double>(exact_weight + 1, kMaxCost));
    patches_.push_back({raster.depths + ((y0 - bottom) * raster.width + x0 - left), raster.width, x0, x1, y0, y1,
                        weight, static_cast<std::uint16_t>(kMaxCost / weight)});
    hwy::Prefetch(patches_.back().depths);
    work += kTuning.cost.patch + kTuning.cost.map_row * (y1 - y0) * (1 + (x1 - x0) / kMapBlock);
  }
  layout_.charge(work);

  const CheapestCell cell = layout_.kernels().cheapest_cell(map, patches_, random_.below(map.rows));
  const Point at =
      window.origin + Point{static_cast<double>(cell.column), static_cast<double>(cell.row)} * moving.pitch;
  return {{pose, sheet, room.clamp(to_point(to_grid(at)))}, cell.cost * loss_per_cost};
}

}  // namespace nestwright::nesting
