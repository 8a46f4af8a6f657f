// The search's inner loops. The vector and the scalar set give the same answers, bit for bit.
#pragma once

#include <cstdint>
#include <span>

#include "nestwright/geometry/point.hpp"

namespace nestwright::nesting {

// Arrays that kernels read are padded to a multiple of so many elements, which fill the widest vector, of 64 bytes.
inline constexpr int kMapBlock = 32;
inline constexpr int kBoxBlock = 16;
inline constexpr int kHalfPlaneBlock = 8;
inline constexpr int kHeightBlock = 32;

inline constexpr std::uint16_t kMaxCost = 0xffff;  // sums saturate here
inline constexpr double kParallel = 1e-6;          // half-planes whose sine is no larger make no corner

// A rectangle of a depth raster, to be weighted and added to a rectangle of the cost map.
struct Patch {
  const std::uint8_t* depths;  // of the rectangle's first cell
  int depth_stride;
  int left;
  int right;  // one past the end, as is `top`
  int bottom;
  int top;
  std::uint16_t weight;
  std::uint16_t deepest;  // depths are cut off here, so that times the weight they fit 16 bits
};

// For each place that a scan tries, the weighted overlap that the moving copy would have there.
struct CostMap {
  std::uint16_t* cells;  // aligned for vectors
  int columns;
  int rows;
  int stride;  // a multiple of kMapBlock
};

struct CheapestCell {
  int column;
  int row;
  std::uint16_t cost;

  bool operator==(const CheapestCell&) const = default;
};

// Boxes as four arrays; the padding holds boxes that meet nothing.
struct BoxArrays {
  const float* left;
  const float* bottom;
  const float* right;
  const float* top;
  int count;
};

// Contacts, each taken as a half-plane that the moving copy should leave. A step s leaves a depth of (depth - out . s),
// which costs (that + base_depth) * weight if it is more than touching. Those from `weighted` on are the sheet's edges,
// which cost nothing but make corners.
struct HalfPlaneArrays {
  const double* depth;
  const double* out_x;
  const double* out_y;
  const double* weight;
  const double* base_depth;
  int weighted;
  int count;
};

struct StepLimits {
  Box allowed;             // steps are clamped to it
  double longest;          // longer steps are not taken
  double cost_per_length;  // so that the shorter of equal steps wins
  double to_beat;          // the cost of staying
};

using Height = std::int16_t;  // in a skyline

// A level stretch of a shape's underside, and where a table has the highest point of the skyline beneath it.
struct Foot {
  int peak;
  Height height;
};

// The first and the last of the places at which a shape lands about lowest.
struct Landing {
  int first;
  int last;

  bool operator==(const Landing&) const = default;
};

// One implementation of each inner loop. It is chosen when the program runs.
struct Kernels {
  // Sums the patches into the map. Of equally cheap cells it returns the first from `first_row` on, wrapping round.
  CheapestCell (*cheapest_cell)(const CostMap& map, std::span<const Patch> patches, int first_row);
  // Writes the indices of the boxes that meet `query`, in order, and returns their count.
  int (*meeting_boxes)(const BoxArrays& boxes, const Box& query, int* indices);
  // The cheapest step straight out of one half-plane or to the corner of two. No step, if none beats the limit.
  Point (*cheapest_step)(const HalfPlaneArrays& planes, const StepLimits& limits);
  // Sets to[i] to the higher of from[i] and from[i + shift], for i rising to `count`. The two may be the same array.
  // What lies up to a block past the end is read, and may be overwritten.
  void (*highest_of_two)(Height* to, const Height* from, int shift, int count);
  // Writes the height at which a shape lands, for `count` places a column apart, and up to a block more. Places count
  // as lowest if they are within `level` of that.
  Landing (*landing)(const Height* peaks, std::span<const Foot> feet, int count, Height level, Height* heights);
};

// For the best instruction set of this processor.
Kernels vector_kernels();
// The same in plain C++, for tests and benchmarks.
Kernels scalar_kernels();
const char* vector_instruction_set();

}  // namespace nestwright::nesting
