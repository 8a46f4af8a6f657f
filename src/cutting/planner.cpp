// A sheet is planned in four steps. Each contour gets the places where it may start, and the cuts that must wait for
// it. The cuts are put in order. Tabs are spread from the chosen starts. Last, each cut becomes moves.
#include "cutting/planner.hpp"

#include <cassert>

#include "cutting/order/sequence.hpp"
#include "cutting/order/start_points.hpp"
#include "cutting/plan_warnings.hpp"
#include "cutting/router/spindle.hpp"
#include "cutting/thermal/common_lines.hpp"
#include "cutting/thermal/lead_shapes.hpp"
#include "cutting/thermal/lifts.hpp"
#include "cutting/thermal/torch.hpp"
#include "cutting/uncuttable_part.hpp"
#include "geometry/trigonometry.hpp"
#include "model/diagnostics.hpp"

namespace nestwright::cutting {
namespace {

// All of one stage is cut before the next. A laser or a torch does all but the marks in one stage.
enum Stage : std::uint8_t { kMarks, kHoles, kPockets, kOutlines };

class Planner {
 public:
  explicit Planner(const Layout& layout)
      : layout_(layout), machine_(layout.machine), skeleton_(layout), support_(layout, skeleton_), fitter_(layout) {
    for (std::size_t i = 0; i < layout.loops.size(); ++i) add_loop(i);
    // A part that lies in a hole is cut before that hole lets it drop.
    for (std::size_t hole = 0; hole < layout.loops.size(); ++hole) {
      for (const std::size_t inner_part : layout.loops[hole].inner_parts) {
        tasks_[layout.parts[inner_part].outline].stop.later.push_back(hole);
      }
    }
    for (std::size_t i = 0; i < layout.parts.size(); ++i) add_marks(i);
    visits_ = sequence(layout, tasks_);
    assert(visits_.size() == tasks_.size());
  }

  CutPlan plan() {
    CutPlan plan;
    std::vector<double> starts(layout_.loops.size());
    for (const Visit& visit : visits_) {
      if (tasks_[visit.stop].is_loop()) starts[visit.stop] = layout_.loops[visit.stop].track.nearest(visit.in);
      plan.operations.push_back({tasks_[visit.stop].part, tasks_[visit.stop].feature});
    }
    const Bridges bridges(layout_, place_tabs(layout_, skeleton_, starts, plan.diagnostics));
    for (const PlacedTab& placed : bridges.tabs()) plan.tabs.push_back(placed.tab);
    if (machine_.is_router()) {
      route(bridges, starts, plan);
    } else {
      burn(bridges, plan);
    }
    plan.warnings = messages_of(plan.diagnostics);
    return plan;
  }

 private:
  Stage stage(Stage of_router) const { return machine_.is_router() ? of_router : kHoles; }

  // An outline with no tabs starts, and so ends, where the part is held to the last. The last bridge stands a little
  // before the start, since the cut has a width and a ramp is through before it ends.
  std::vector<double> held_places(std::size_t index) const {
    const Loop& loop = layout_.loops[index];
    const RouterSettings& router = machine_.router;
    const double back = machine_.kerf + layout_.web +
                        (machine_.is_router() ? router.breakthrough / trig::tan(to_radians(router.ramp_angle)) : 0);
    std::vector<double> places;
    for (const Hold& hold : skeleton_.holds_of(index)) {
      if (support_.carries(loop.part, hold)) places.push_back(hold.place);
    }
    if (places.size() == candidate_places(loop.track).size()) return places;
    std::vector<double> firm = places;
    std::erase_if(firm, [&](double place) {
      const std::optional<Hold> hold = skeleton_.hold_at(loop, place - back);
      return !hold || !support_.carries(loop.part, *hold);
    });
    return firm.empty() ? places : firm;
  }

  // The places where a loop may start; there is at least one. Holding the part comes before the profile's wishes, and
  // those come before room for the leads. A filter that would leave no place is passed over.
  std::vector<double> starts_on(std::size_t index) const {
    const Loop& loop = layout_.loops[index];
    std::vector<double> places;
    if (!loop.wall->inner && tabs_wanted(layout_, loop).count == 0) places = held_places(index);
    if (places.empty()) places = candidate_places(loop.track);
    const auto is_on_short_segment = [&](double place) {
      return loop.track.segments()[loop.track.segment_at(place)].length() < machine_.assignment.shortest_segment;
    };
    if (!std::ranges::all_of(places, is_on_short_segment)) std::erase_if(places, is_on_short_segment);
    places = preferred_starts(layout_, loop, std::move(places));
    const auto rank = [&](double place) {
      return rank_of(machine_.assignment.method, loop.track.at(place), layout_.size);
    };
    const bool is_assigned = rank(0).has_value();
    if (is_assigned) std::ranges::stable_sort(places, {}, rank);
    if (!machine_.is_router() && (is_assigned || !loop.wall->round || loop.faces_others())) {
      places = fitter_.with_most_room(loop, places, is_assigned ? 1 : places.size());
    }
    assert(!places.empty());
    if (is_assigned) places.resize(1);
    return places;
  }

  // The loops are the first tasks, in their own order.
  void add_loop(std::size_t index) {
    const Loop& loop = layout_.loops[index];
    const std::size_t outline = layout_.parts[loop.part].outline;
    starts_.push_back(starts_on(index));
    Stop stop;
    for (const double place : starts_.back()) stop.entries.push_back(loop.track.at(place));
    if (loop.is_cleared()) stop.entries = {loop.track.box().centre()};
    if (loop.wall->inner) stop.later.push_back(outline);
    // A part with no tabs is cut while the neighbour that carries it is still fixed to the sheet.
    const std::optional<std::size_t> carrier = support_.carrier_of(loop.part);
    if (!loop.wall->inner && carrier && tabs_wanted(layout_, loop).count == 0) {
      stop.later.push_back(layout_.parts[*carrier].outline);
    }
    tasks_.push_back({loop.wall->inner ? Feature::kHole : Feature::kOutline, loop.part, index,
                      stage(loop.faces_others() ? kOutlines : kHoles), std::move(stop)});
  }

  // Adds a part's marks, slits and pockets. Marks and slits may be cut from either end.
  void add_marks(std::size_t index) {
    const PlacedPart& part = layout_.parts[index];
    const auto add_strokes = [&](const std::vector<Contour>& strokes, Feature feature, Stage when) {
      for (std::size_t i = 0; i < strokes.size(); ++i) {
        const std::vector<Vertex>& vertices = strokes[i].vertices;
        const Point end = strokes[i].closed ? vertices.front().at : vertices.back().at;
        tasks_.push_back({feature,
                          index,
                          i,
                          when,
                          {{part.transform(vertices.front().at), part.transform(end)}, true, {part.outline}}});
      }
    };
    add_strokes(part.paths->marks, Feature::kMark, kMarks);
    add_strokes(part.paths->slits, Feature::kSlit, kHoles);
    for (std::size_t i = 0; i < part.paths->pockets.size(); ++i) {
      const Point entry = part.transform(part.paths->pockets[i].clearing.rings.front().vertices.front().at);
      tasks_.push_back({Feature::kPocket, index, i, kPockets, {{entry}}});
    }
  }

  // A mark or a slit on the sheet, starting from the end at which the visit enters it.
  Contour stroke_of(const Visit& visit) const {
    const Task& task = tasks_[visit.stop];
    const PlacedPart& part = layout_.parts[task.part];
    const Contour stroke = transformed(
        (task.feature == Feature::kMark ? part.paths->marks : part.paths->slits)[task.index], part.transform);
    return stroke.vertices.front().at == visit.in ? stroke : reversed(stroke);
  }

  Clearing placed(std::size_t part, Clearing clearing) const {
    for (std::vector<Contour>* paths : {&clearing.room, &clearing.rings}) {
      for (Contour& path : *paths) path = layout_.placed(part, path);
    }
    return clearing;
  }

  void route_loop(std::size_t index, double start, const Bridges& bridges, Spindle& spindle) const {
    const Loop& loop = layout_.loops[index];
    const Wall& wall = *loop.wall;
    const double depth = layout_.depth_of(loop.part);
    if (!loop.is_cleared()) {
      // What has no tabs is loose after its first full pass.
      const bool stays = tabs_wanted(layout_, loop).count > 0 || depth < machine_.thickness;
      spindle.profile(loop.track, start, bridges.gaps_in(index), depth, stays ? machine_.router.finishing_passes : 0);
    } else if (wall.round) {
      spindle.bore({layout_.parts[loop.part].transform(wall.round->centre), wall.round->radius}, depth);
    } else if (wall.clearing) {
      spindle.clear(placed(loop.part, *wall.clearing), depth);
    }
  }

  const std::string& part_name(const Visit& visit) const {
    return layout_.parts[tasks_[visit.stop].part].order->part.name;
  }

  // `starts` has the place at which each loop starts.
  std::vector<Move> router_moves(const Visit& visit, const Bridges& bridges, const std::vector<double>& starts) const {
    const Task& task = tasks_[visit.stop];
    Spindle spindle(machine_);
    if (task.is_loop()) {
      route_loop(task.index, starts[task.index], bridges, spindle);
    } else if (task.feature == Feature::kPocket) {
      const Pocket& pocket = layout_.parts[task.part].paths->pockets[task.index];
      spindle.clear(placed(task.part, pocket.clearing), pocket.depth);
    } else if (task.feature == Feature::kMark) {
      spindle.groove(stroke_of(visit), machine_.marks.depth, Purpose::kMark);
    } else {
      spindle.groove(stroke_of(visit), layout_.depth_of(task.part), Purpose::kCut);
    }
    return std::move(spindle).moves();
  }

  // Fills in a router's moves.
  void route(const Bridges& bridges, const std::vector<double>& starts, CutPlan& plan) const {
    std::size_t moves = 0;
    for (std::size_t i = 0; i < visits_.size(); ++i) {
      plan.operations[i].moves =
          for_part(part_name(visits_[i]), [&] { return router_moves(visits_[i], bridges, starts); });
      refuse_moves(moves += plan.operations[i].moves.size());
    }
    add_warnings(layout_, {}, plan);
  }

  // Fills in the moves of a laser or a torch. It works from the last cut to the first, so that each can end near the
  // pierce of the next.
  void burn(const Bridges& bridges, CutPlan& plan) {
    std::vector<std::optional<std::size_t>> loops;
    std::vector<std::size_t> order;
    for (const Visit& visit : visits_) {
      loops.push_back(tasks_[visit.stop].is_loop() ? std::optional(visit.stop) : std::nullopt);
      if (loops.back()) order.push_back(visit.stop);
    }
    const std::vector<std::vector<Stretch>> shared =
        shared_stretches(layout_, machine_.common_line ? order : std::vector<std::size_t>{});
    fitter_.keep_off(bridges);
    Torch torch(layout_, skeleton_, support_, bridges, fitter_);
    Point next = exit_point(layout_);
    std::size_t count = 0;
    for (std::size_t i = visits_.size(); i-- > 0;) {
      const Task& task = tasks_[visits_[i].stop];
      const Point from = i > 0 ? visits_[i - 1].out : machine_.origin_on(layout_.size);
      const bool is_shortest = machine_.sequence.method == SequenceMethod::kLeastCode;
      std::vector<Move>& moves = plan.operations[i].moves;
      moves = for_part(part_name(visits_[i]), [&] {
        if (task.feature == Feature::kMark) return torch.mark(stroke_of(visits_[i]));
        if (task.feature == Feature::kSlit) return torch.slit(stroke_of(visits_[i]));
        return torch.cut({task.index, starts_[task.index], shared[task.index],
                          is_shortest ? std::optional(from) : std::nullopt, next});
      });
      next = moves.front().to;
      refuse_moves(count += moves.size());
    }
    if (machine_.process == Process::kPlasma) add_lifts(layout_, loops, plan.operations);
    plan.shared_length = torch.shared_length();
    add_warnings(layout_, torch.without_lead(), plan);
  }

  const Layout& layout_;
  const Machine& machine_;
  Skeleton skeleton_;
  Support support_;
  LeadFitter fitter_;
  std::vector<std::vector<double>> starts_;  // where each loop may start
  std::vector<Task> tasks_;
  std::vector<Visit> visits_;
};

}  // namespace

CutPlan plan_sheet(const Job& job, const Sheet& sheet, const Machine& machine, std::span<const Toolpaths> paths) {
  const Layout layout(job, sheet, machine, paths);
  try {
    return Planner(layout).plan();
  } catch (const GeometryFailure& failure) {
    throw Error(std::string("the scrap between its parts could not be worked out: ") + failure.what());
  }
}

double spacing_for(const Machine& machine) {
  if (machine.common_line) return machine.kerf;
  return 2 * machine.kerf + web_of(machine) + (machine.is_router() ? web_of(machine) : reach_of(machine.outer));
}

double margin_for(const Machine& machine) {
  return machine.kerf + 2 * web_of(machine) + (machine.is_router() ? 0 : reach_of(machine.outer));
}

}  // namespace nestwright::cutting
