// The plain twin of vector.cpp: the statement of what the kernels do, and the baseline for their speed.
#include "nesting/kernels/kernels.hpp"
#include "nesting/problem/shape.hpp"
#include "nesting/tuning.hpp"

namespace nestwright::nesting {
namespace {

CheapestCell cheapest_cell(const CostMap& map, std::span<const Patch> patches, int first_row) {
  std::fill_n(map.cells, map.rows * map.stride, 0);
  for (const Patch& patch : patches) {
    for (int y = patch.bottom; y < patch.top; ++y) {
      for (int x = patch.left; x < patch.right; ++x) {
        const int depth = patch.depths[(y - patch.bottom) * patch.depth_stride + x - patch.left];
        std::uint16_t& cell = map.cells[y * map.stride + x];
        cell = std::min<int>(cell + std::min<int>(depth, patch.deepest) * patch.weight, kMaxCost);
      }
    }
  }
  CheapestCell best{0, first_row, kMaxCost};
  for (int k = 0; k < map.rows; ++k) {
    const int y = (first_row + k) % map.rows;
    for (int x = 0; x < map.columns; ++x) {
      if (map.cells[y * map.stride + x] < best.cost) best = {x, y, map.cells[y * map.stride + x]};
    }
  }
  return best;
}

int meeting_boxes(const BoxArrays& boxes, const Box& query, int* indices) {
  int count = 0;
  for (int i = 0; i < boxes.count; ++i) {
    if (boxes.left[i] <= static_cast<float>(query.high.x) && boxes.right[i] >= static_cast<float>(query.low.x) &&
        boxes.bottom[i] <= static_cast<float>(query.high.y) && boxes.top[i] >= static_cast<float>(query.low.y)) {
      indices[count++] = i;
    }
  }
  return count;
}

// The cost is linear between the half-planes' borders, so it is least on a border or at a corner of two. The corners
// come from Cramer's rule.
Point cheapest_step(const HalfPlaneArrays& planes, const StepLimits& limits) {
  Point best;
  double least = limits.to_beat;
  const auto consider = [&](Point step) {
    if (!(dot(step, step) <= limits.longest * limits.longest)) return;
    step = limits.allowed.clamp(step);
    double cost = limits.cost_per_length * (std::abs(step.x) + std::abs(step.y));
    for (int w = 0; w < planes.weighted; ++w) {
      const double depth = planes.depth[w] - (planes.out_x[w] * step.x + planes.out_y[w] * step.y);
      if (depth > kTouching) cost += (depth + planes.base_depth[w]) * planes.weight[w];
    }
    if (cost < least) {
      least = cost;
      best = step;
    }
  };
  for (int a = 0; a < planes.weighted; ++a) {
    if (planes.depth[a] <= kTouching) continue;
    consider(Point{planes.out_x[a], planes.out_y[a]} *
             std::min(planes.depth[a], limits.longest * kTuning.move.partial_step));
  }
  for (int a = 1; a < planes.count; ++a) {
    for (int b = 0; b < a; ++b) {
      const double sine = planes.out_x[a] * planes.out_y[b] - planes.out_y[a] * planes.out_x[b];
      if (std::abs(sine) <= kParallel) continue;
      consider(Point{planes.depth[a] * planes.out_y[b] - planes.depth[b] * planes.out_y[a],
                     planes.depth[b] * planes.out_x[a] - planes.depth[a] * planes.out_x[b]} *
               (1 / sine));
    }
  }
  return best;
}

void highest_of_two(Height* to, const Height* from, int shift, int count) {
  for (int i = 0; i < count; ++i) to[i] = std::max(from[i], from[i + shift]);
}

Landing landing(const Height* peaks, std::span<const Foot> feet, int count, Height level, Height* heights) {
  std::fill_n(heights, count, 0);
  for (const Foot& foot : feet) {
    for (int i = 0; i < count; ++i) {
      heights[i] = std::max(heights[i], static_cast<Height>(peaks[foot.peak + i] - foot.height));
    }
  }
  const int highest = *std::min_element(heights, heights + count) + level;
  Landing found{0, count - 1};
  while (heights[found.first] > highest) ++found.first;
  while (heights[found.last] > highest) --found.last;
  return found;
}

}  // namespace

Kernels scalar_kernels() { return {cheapest_cell, meeting_boxes, cheapest_step, highest_of_two, landing}; }

}  // namespace nestwright::nesting
