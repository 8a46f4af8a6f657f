// One thread's own index of the table cache, which needs no lock, and its count of work. A miss is charged as a build
// whether or not another thread got there first, which keeps the count repeatable.
#pragma once

#include <cassert>

#include "nesting/tables/flat_map.hpp"
#include "nesting/tables/table_cache.hpp"
#include "nesting/tuning.hpp"

namespace nestwright::nesting {

class alignas(128) ThreadTables {  // off the cache lines of other threads' ones
 public:
  explicit ThreadTables(TableCache& cache) : cache_(cache) {}

  // All the work of the thread.
  Work work() const { return work_; }
  void charge(Work work) { work_ += work; }

  // How the moving pose lies against the fixed one, with `offset` between their origins. A gap wider than `reach` may
  // be reported as kFarApart. The offset is turned into the axes of the pair's table, and the answer is turned back.
  Contact contact(const Pose& fixed, const Pose& moving, Point offset, double reach) {
    work_ += kTuning.cost.contact;
    const bool in_order = comes_first(fixed, moving);
    const Pose& first = in_order ? fixed : moving;
    const ShapePair pair = ShapePair::of(first, in_order ? moving : fixed);
    const Point axis = first.axis * (2 * static_cast<int>(in_order) - 1);  // a branch here could not be predicted
    const DistanceField* field = fields_.find_or_add(pair.key(), [&] {
      charge_build(cache_.no_fit_cost(pair.fixed, pair.moving));
      return &cache_.field(pair);
    });
    const Contact found = field->contact({rounded(dot(offset, axis)), rounded(cross(axis, offset))}, reach);
    return {found.depth, turned_by(axis, found.out)};
  }

  // The depth raster of two poses, each of which must be its own Pose::raster_pose. It is good until the next call.
  const DepthRaster::View& raster(int fixed, int moving) {
    return rasters_.find_or_add(static_cast<std::uint64_t>(fixed) << 24U | static_cast<std::uint64_t>(moving), [&] {
      const DepthRaster::View& view = cache_.raster(fixed, moving).view();
      const std::vector<Pose>& poses = cache_.library().poses;
      assert(poses[fixed].raster_pose == fixed && poses[moving].raster_pose == moving);
      charge_build(cache_.convolution_cost(poses[fixed].shape, poses[moving].shape) +
                   kTuning.cost.raster_cell * view.width * view.height);
      return view;
    });
  }

  // Whether no more than this share of the thread's work has gone into building tables.
  bool builds_at_most(double share) const {
    return static_cast<double>(building_) <= share * static_cast<double>(work_);
  }

  // It must be called after TableCache::forget, since the index points into the cache.
  void forget() {
    fields_ = {};
    rasters_ = {};
  }

 private:
  // Adding and taking away a large number drops the fraction; std::round is a library call.
  static double rounded(double value) { return value + 0x1.8p52 - 0x1.8p52; }

  void charge_build(Work work) {
    work_ += work;
    building_ += work;
  }

  TableCache& cache_;
  Work work_ = 0;
  Work building_ = 0;
  FlatMap<const DistanceField*> fields_;
  FlatMap<DepthRaster::View> rasters_;
};

}  // namespace nestwright::nesting
