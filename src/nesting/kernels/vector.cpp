// The kernels of scalar.cpp with vector instructions. Highway compiles this file once for each instruction set, and the
// best one is chosen when the program runs.
#include <array>
#include <bit>

#include "nesting/kernels/kernels.hpp"
#include "nesting/problem/shape.hpp"
#include "nesting/tuning.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "nesting/kernels/vector.cpp"
#include <hwy/foreach_target.h>
// foreach_target.h must come first.
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace nestwright::nesting::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;
namespace {

using Costs = hn::CappedTag<std::uint16_t, kMapBlock>;
using Floats = hn::CappedTag<float, kBoxBlock>;
using Heights = hn::CappedTag<Height, kHeightBlock>;
using Doubles = hn::CappedTag<double, kHalfPlaneBlock>;

// Works in aligned columns of the map, so that each load meets one whole earlier store. Lanes that lie beside the
// depth raster read its neighbouring rows, and get no weight.
void add_patch(const CostMap& map, const Patch& patch) {
  const Costs d;
  const hn::Rebind<std::uint8_t, Costs> bytes;
  const int lanes = static_cast<int>(hn::Lanes(d));
  const auto deepest = hn::Set(d, patch.deepest);
  const std::ptrdiff_t map_stride = map.stride;
  const std::ptrdiff_t depth_stride = patch.depth_stride;
  for (int x = patch.left & -lanes; x < patch.right; x += lanes) {
    const auto on_raster =
        hn::AndNot(hn::FirstN(d, std::max(patch.left - x, 0)), hn::FirstN(d, std::min(patch.right - x, lanes)));
    const auto weight = hn::IfThenElseZero(on_raster, hn::Set(d, patch.weight));
    const std::uint8_t* depths = patch.depths + (x - patch.left);
    std::uint16_t* cells = map.cells + patch.bottom * map_stride + x;
    for (int rows = patch.top - patch.bottom; rows > 0; --rows, depths += depth_stride, cells += map_stride) {
      const auto cost = hn::Mul(hn::Min(hn::PromoteTo(d, hn::LoadU(bytes, depths)), deepest), weight);
      hn::Store(hn::SaturatedAdd(hn::Load(d, cells), cost), d, cells);
    }
  }
}

// Cells in the padding of each row start at the highest cost, so that they are never the cheapest.
CheapestCell cheapest_cell(const CostMap& map, std::span<const Patch> patches, int first_row) {
  const Costs d;
  const int lanes = static_cast<int>(hn::Lanes(d));
  const int end = map.rows * map.stride;
  const int stride = map.stride;
  std::uint16_t* const cells = map.cells;
  for (int x = 0; x < stride; x += lanes) {
    const auto cleared = hn::IfThenZeroElse(hn::FirstN(d, std::clamp(map.columns - x, 0, lanes)), hn::Set(d, kMaxCost));
    for (int at = x; at < end; at += stride) hn::Store(cleared, d, cells + at);
  }
  for (const Patch& patch : patches) add_patch(map, patch);

  auto least = hn::Set(d, kMaxCost);
  for (int at = 0; at < end; at += lanes) least = hn::Min(least, hn::Load(d, cells + at));
  least = hn::MinOfLanes(d, least);
  for (int at = first_row * stride;; at = at + lanes < end ? at + lanes : 0) {
    if (const auto lane = hn::FindFirstTrue(d, hn::Eq(hn::Load(d, cells + at), least)); lane >= 0) {
      return {at % stride + static_cast<int>(lane), at / stride, hn::GetLane(least)};
    }
  }
}

// The mask as a whole number, with one bit for each of up to 16 lanes.
template <class Tag, class Mask>
HWY_INLINE unsigned bits_of(Tag d, Mask mask) {
  std::array<std::uint8_t, 8> bytes{};
  hn::StoreMaskBits(d, mask, bytes.data());
  return bytes[0] | static_cast<unsigned>(bytes[1]) << 8U;
}

int meeting_boxes(const BoxArrays& boxes, const Box& query, int* indices) {
  const Floats d;
  const auto left = hn::Set(d, static_cast<float>(query.low.x));
  const auto bottom = hn::Set(d, static_cast<float>(query.low.y));
  const auto right = hn::Set(d, static_cast<float>(query.high.x));
  const auto top = hn::Set(d, static_cast<float>(query.high.y));
  int count = 0;
  for (int i = 0; i < boxes.count; i += static_cast<int>(hn::Lanes(d))) {
    const auto along =
        hn::And(hn::Le(hn::LoadU(d, boxes.left + i), right), hn::Ge(hn::LoadU(d, boxes.right + i), left));
    const auto across =
        hn::And(hn::Le(hn::LoadU(d, boxes.bottom + i), top), hn::Ge(hn::LoadU(d, boxes.top + i), bottom));
    for (unsigned bits = bits_of(d, hn::And(along, across)); bits != 0; bits &= bits - 1) {
      indices[count++] = i + std::countr_zero(bits);
    }
  }
  return count;
}

// Prices one step in each lane. No sum runs across lanes, so the width of the vector cannot change a result.
HWY_INLINE void consider(const HalfPlaneArrays& planes, const StepLimits& limits, hn::Mask<Doubles> wanted,
                         hn::Vec<Doubles> x, hn::Vec<Doubles> y, double& least, Point& best) {
  const Doubles d;
  wanted = hn::And(wanted, hn::Le(hn::Add(hn::Mul(x, x), hn::Mul(y, y)), hn::Set(d, limits.longest * limits.longest)));
  if (hn::AllFalse(d, wanted)) return;
  x = hn::Min(hn::Max(x, hn::Set(d, limits.allowed.low.x)), hn::Set(d, limits.allowed.high.x));
  y = hn::Min(hn::Max(y, hn::Set(d, limits.allowed.low.y)), hn::Set(d, limits.allowed.high.y));
  auto cost = hn::Mul(hn::Set(d, limits.cost_per_length), hn::Add(hn::Abs(x), hn::Abs(y)));
  for (int w = 0; w < planes.weighted; ++w) {
    const auto gained = hn::Add(hn::Mul(hn::Set(d, planes.out_x[w]), x), hn::Mul(hn::Set(d, planes.out_y[w]), y));
    const auto depth = hn::Sub(hn::Set(d, planes.depth[w]), gained);
    const auto charge = hn::Mul(hn::Add(depth, hn::Set(d, planes.base_depth[w])), hn::Set(d, planes.weight[w]));
    cost = hn::Add(cost, hn::IfThenElseZero(hn::Gt(depth, hn::Set(d, kTouching)), charge));
  }
  cost = hn::IfThenElse(wanted, cost, hn::Set(d, kInfinity));
  const auto lowest = hn::MinOfLanes(d, cost);
  if (!(hn::GetLane(lowest) < least)) return;
  least = hn::GetLane(lowest);
  std::array<double, kHalfPlaneBlock> xs{};
  std::array<double, kHalfPlaneBlock> ys{};
  hn::StoreU(x, d, xs.data());
  hn::StoreU(y, d, ys.data());
  const auto lane = hn::FindFirstTrue(d, hn::Eq(cost, lowest));
  best = {xs[lane], ys[lane]};
}

Point cheapest_step(const HalfPlaneArrays& planes, const StepLimits& limits) {
  const Doubles d;
  const int lanes = static_cast<int>(hn::Lanes(d));
  Point best;
  double least = limits.to_beat;
  for (int a = 0; a < planes.weighted; a += lanes) {
    const auto depth = hn::LoadU(d, planes.depth + a);
    const auto way = hn::Min(depth, hn::Set(d, limits.longest * kTuning.move.partial_step));
    const auto wanted =
        hn::And(hn::FirstN(d, std::min(planes.weighted - a, lanes)), hn::Gt(depth, hn::Set(d, kTouching)));
    consider(planes, limits, wanted, hn::Mul(hn::LoadU(d, planes.out_x + a), way),
             hn::Mul(hn::LoadU(d, planes.out_y + a), way), least, best);
  }
  for (int a = 1; a < planes.count; ++a) {
    const auto a_depth = hn::Set(d, planes.depth[a]);
    const auto a_x = hn::Set(d, planes.out_x[a]);
    const auto a_y = hn::Set(d, planes.out_y[a]);
    for (int b = 0; b < a; b += lanes) {
      const auto b_depth = hn::LoadU(d, planes.depth + b);
      const auto b_x = hn::LoadU(d, planes.out_x + b);
      const auto b_y = hn::LoadU(d, planes.out_y + b);
      const auto sine = hn::Sub(hn::Mul(a_x, b_y), hn::Mul(a_y, b_x));
      const auto wanted = hn::And(hn::FirstN(d, std::min(a - b, lanes)), hn::Gt(hn::Abs(sine), hn::Set(d, kParallel)));
      const auto per_sine = hn::Div(hn::Set(d, 1.0), sine);
      consider(planes, limits, wanted, hn::Mul(hn::Sub(hn::Mul(a_depth, b_y), hn::Mul(b_depth, a_y)), per_sine),
               hn::Mul(hn::Sub(hn::Mul(b_depth, a_x), hn::Mul(a_depth, b_x)), per_sine), least, best);
    }
  }
  return best;
}

void highest_of_two(Height* to, const Height* from, int shift, int count) {
  const Heights d;
  for (int i = 0; i < count; i += static_cast<int>(hn::Lanes(d))) {
    hn::StoreU(hn::Max(hn::LoadU(d, from + i), hn::LoadU(d, from + i + shift)), d, to + i);
  }
}

Landing landing(const Height* peaks, std::span<const Foot> feet, int count, Height level, Height* heights) {
  const Heights d;
  const int lanes = static_cast<int>(hn::Lanes(d));
  const auto nowhere = hn::Set(d, std::numeric_limits<Height>::max());
  auto least = nowhere;
  const auto keep = [&](int i, hn::Vec<Heights> height) HWY_ATTR {
    height = hn::IfThenElse(hn::FirstN(d, std::min(count - i, lanes)), height, nowhere);
    hn::StoreU(height, d, heights + i);
    least = hn::Min(least, height);
  };
  int i = 0;
  // Narrow vectors go in pairs, since to fetch a foot costs more than to use it once.
  for (; HWY_MAX_BYTES <= 16 && i + lanes < count; i += 2 * lanes) {
    auto left = hn::Zero(d);
    auto right = hn::Zero(d);
    for (const Foot& foot : feet) {
      const Height* const beneath = peaks + foot.peak + i;
      const auto underside = hn::Set(d, foot.height);
      left = hn::Max(left, hn::Sub(hn::LoadU(d, beneath), underside));
      right = hn::Max(right, hn::Sub(hn::LoadU(d, beneath + lanes), underside));
    }
    keep(i, left);
    keep(i + lanes, right);
  }
  for (; i < count; i += lanes) {
    auto height = hn::Zero(d);
    for (const Foot& foot : feet) {
      height = hn::Max(height, hn::Sub(hn::LoadU(d, peaks + foot.peak + i), hn::Set(d, foot.height)));
    }
    keep(i, height);
  }
  const auto too_high = hn::Add(hn::MinOfLanes(d, least), hn::Set(d, static_cast<Height>(level + 1)));
  const auto first_low = [&](hn::Vec<Heights> some) {
    return static_cast<int>(hn::FindFirstTrue(d, hn::Lt(some, too_high)));
  };
  int first = 0;
  while (first_low(hn::LoadU(d, heights + first)) < 0) first += lanes;
  int last = (count - 1) / lanes * lanes;
  while (first_low(hn::LoadU(d, heights + last)) < 0) last -= lanes;
  return {first + first_low(hn::LoadU(d, heights + first)),
          last + lanes - 1 - first_low(hn::Reverse(d, hn::LoadU(d, heights + last)))};
}

Kernels kernels() { return {cheapest_cell, meeting_boxes, cheapest_step, highest_of_two, landing}; }

const char* instruction_set() { return hwy::TargetName(HWY_TARGET); }

}  // namespace
}  // namespace nestwright::nesting::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace nestwright::nesting {

HWY_EXPORT(kernels);
HWY_EXPORT(instruction_set);

Kernels vector_kernels() { return HWY_DYNAMIC_DISPATCH(kernels)(); }

const char* vector_instruction_set() { return HWY_DYNAMIC_DISPATCH(instruction_set)(); }

}  // namespace nestwright::nesting
#endif
