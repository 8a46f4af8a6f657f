// Each attempt lays an edge of one copy against an edge of another, and holds those two still while the separator makes
// room for them. It is kept if the sheet then has no less common line.
#include "nesting/common_lines/edge_joiner.hpp"

#include <array>

#include "nesting/common_lines/shared_edges.hpp"
#include "nesting/ejection/sheet_packer.hpp"
#include "nesting/patterns/batches.hpp"
#include "nesting/tuning.hpp"

namespace nestwright::nesting {
namespace {

class EdgeJoiner {
 public:
  EdgeJoiner(Problem& problem, ThreadTables& tables, const Kernels& kernels, const SheetContents& contents,
             std::uint64_t seed, Limit limit)
      : problem_(problem),
        library_(*problem.library),
        sheet_(take_copies(problem, contents)),
        random_(seed),
        layout_(problem, tables, kernels),
        watch_(std::move(limit), tables.work()),
        separator_(layout_, random_, [this] { return watch_.goes_on(layout_.work()); }) {
    for (int copy = 0; copy < problem.copies(); ++copy) {
      if (!straights(sheet_.positions[copy]).empty()) joinable_.push_back(copy);
    }
  }

  SheetContents run() {
    Arrangement best = sheet_;
    if (joinable_.size() > 1 && separator_.load(sheet_)) {
      double shared = common_line();
      for (double most = shared; watch_.goes_on(layout_.work()) && separator_.load(sheet_);) {
        const double leniency = kTuning.common_lines.leniency * (1 - watch_.done()) * random_.share();
        const std::optional<double> allowed_loss = join_two(leniency);
        if (!allowed_loss) continue;
        const double found = common_line();
        if (found < shared - *allowed_loss) continue;
        std::tie(shared, sheet_) = std::pair(found, layout_.arrangement());
        if (shared > most) std::tie(most, best) = std::pair(shared, sheet_);
      }
    }
    SheetContents contents = contents_of(problem_, best).front();
    contents.is_checked = false;
    return contents;
  }

 private:
  const std::vector<Segment>& straights(const Position& position) const {
    return straights_of(library_, position.pose);
  }

  // The common line of a copy in this position with the occupants whose numbers are below `end`.
  double common_line(int copy, const Position& position, int end) {
    const double play = library_.common_lines.play;
    double sum = 0;
    Work work = 0;
    for (const int other : layout_.copies_in(0, layout_.pose(position.pose).box.moved(position.at).grown(play))) {
      if (other != copy && other < end) sum += shared_length(library_, position, layout_.position(other), play, work);
    }
    layout_.charge(work);
    return sum;
  }

  // That of the whole layout.
  double common_line() {
    double sum = 0;
    for (const int copy : joinable_) sum += common_line(copy, layout_.position(copy), copy);
    return sum;
  }

  // Edges come longest first, and the square favours the front.
  const Segment& random_edge(const Position& position) {
    const double share = random_.share();
    return straights(
        position)[static_cast<std::size_t>(share * share * static_cast<double>(straights(position).size()))];
  }

  // Most often the partner is a neighbour, since a short move is the likeliest to find room.
  int random_partner(int copy) {
    const Position& position = layout_.position(copy);
    if (random_.share() < kTuning.common_lines.far_partner) return joinable_[random_.below(std::ssize(joinable_))];
    const Pose& pose = layout_.pose(position.pose);
    const std::span<const int> near = layout_.copies_in(0, pose.box.moved(position.at).grown(pose.size / 2));
    return near[random_.below(std::ssize(near))];
  }

  // Where a copy would lie against the edge: flush with one of its ends, or straight across from where it is now.
  std::optional<Position> against(int copy, const Segment& target) {
    const std::vector<int>& poses = problem_.item_of(copy).poses;
    Position position = layout_.position(copy);
    if (random_.share() < kTuning.common_lines.other_pose) position.pose = poses[random_.below(std::ssize(poses))];
    if (straights(position).empty()) return std::nullopt;
    const Point along = unit(target.to - target.from);
    const double play = library_.common_lines.play;
    for (int tries = 0; tries < kTuning.common_lines.edge_tries; ++tries) {
      const Segment own = on_sheet(library_, random_edge(position), position);
      if (dot(own.to - own.from, along) >= 0 || std::abs(cross(along, own.to - own.from)) > play) continue;
      const Point across = left_of(along) * cross(along, target.from - own.from);
      const std::array<Point, 3> moves{target.to - own.from, target.from - own.to, across};
      const Point move = moves[random_.below(std::ssize(moves))];
      const Box room = layout_.inner_fit(position.pose, 0);
      if (room.empty()) break;
      const Point at = room.clamp(to_point(to_grid(position.at + move)));
      const Segment moved{own.from + at - position.at, own.to + at - position.at};
      if (shared_length(library_.common_lines, target, moved, play) > 0) return Position{position.pose, 0, at};
    }
    return std::nullopt;
  }

  // The copy, and all that must move with it by that step to keep their common lines. Nothing, if one of them is the
  // partner or would leave the sheet.
  std::vector<int> dragged(int copy, int partner, Point step) {
    const double play = library_.common_lines.play;
    std::vector<int> group{copy};
    Work work = 0;
    for (std::size_t i = 0; i < group.size(); ++i) {
      const Position from = layout_.position(group[i]);
      const Position to{from.pose, 0, from.at + step};
      if (group[i] == partner || !layout_.inner_fit(to.pose, 0).holds(to.at)) {
        group.clear();
        break;
      }
      for (const int other : layout_.copies_in(0, layout_.pose(from.pose).box.moved(from.at).grown(play))) {
        if (other >= problem_.copies() || std::ranges::count(group, other) > 0) continue;
        const Position& there = layout_.position(other);
        if (shared_length(library_, from, there, play, work) > 0 &&
            shared_length(library_, to, there, play, work) == 0) {
          group.push_back(other);
        }
      }
    }
    layout_.charge(work);
    return group;
  }

  // Makes one attempt. If that has left the layout without overlap, returns how much common line it may have lost,
  // which is that share of the moved copy's size.
  std::optional<double> join_two(double leniency) {
    layout_.charge(kTuning.cost.move);
    const int copy = joinable_[random_.below(std::ssize(joinable_))];
    const int partner = random_partner(copy);
    const Position from = layout_.position(copy);
    const Position there = layout_.position(partner);
    if (partner == copy || straights(there).empty()) return std::nullopt;
    const std::optional<Position> to = against(copy, on_sheet(library_, random_edge(there), there));
    if (!to || *to == from) return std::nullopt;
    const double allowed_loss = leniency * layout_.pose(from.pose).size;
    if (layout_.tables().contact(layout_.pose(there.pose), layout_.pose(to->pose), to->at - there.at, 0).depth >
        kTouching) {
      return std::nullopt;
    }
    const Point step = to->at - from.at;
    const bool is_near =
        to->pose == from.pose && length(step) < kTuning.common_lines.longest_drag * layout_.pose(from.pose).size;
    std::vector<int> held = is_near ? dragged(copy, partner, step) : std::vector<int>{};
    for (const int each : held) layout_.put(each, {layout_.position(each).pose, 0, layout_.position(each).at + step});
    if (held.empty()) {
      if (common_line(copy, *to, layout_.occupants()) <
          kTuning.common_lines.least_kept * common_line(copy, from, layout_.occupants()) - allowed_loss) {
        return std::nullopt;
      }
      layout_.put(copy, *to);
      held.push_back(copy);
    }
    held.push_back(partner);
    // Slight overlap is far likelier to come apart than deep overlap.
    const Pose& pose = layout_.pose(to->pose);
    if (layout_.loss() * random_.share() >
        kTuning.common_lines.worth_separating * pose.size * pair_penalty(pose, pose)) {
      return std::nullopt;
    }
    separator_.hold(std::move(held));
    return layout_.loss() == 0 || separator_.descend(1, kTuning.common_lines.patience) == 0
               ? std::optional(allowed_loss)
               : std::nullopt;
  }

  const Problem& problem_;
  const PoseLibrary& library_;
  Arrangement sheet_;  // always sound
  Random random_;
  Layout layout_;
  LimitWatch watch_;
  Separator separator_;
  std::vector<int> joinable_;  // the copies that have straight edges
};

}  // namespace

Arrangement with_common_lines(const Problem& problem, Workers& workers, const Kernels& kernels,
                              const Arrangement& arrangement, std::uint64_t seed, const Limit& limit) {
  std::vector<SheetContents> sheets = contents_of(problem, arrangement);
  // Equal sheets are joined once, and so stay equal.
  const std::vector<int> firsts = first_equal_sheets(problem, arrangement);
  if (!sheets.empty()) sheets[firsts.back()].length = arrangement.last_length;  // or the last sheet could grow
  std::vector<int> layouts;
  for (int sheet = 0; sheet < arrangement.sheets(); ++sheet) {
    if (firsts[sheet] == sheet) layouts.push_back(sheet);
  }
  std::vector<Problem> own(workers.count(), {problem.library, problem.items, {}, problem.sheet_types});
  workers.share(layouts.size(), [&](std::size_t index, int worker) {
    // Each worker shares what it has among its sheets.
    const auto turns = static_cast<int>(layouts.size() - worker + workers.count() - 1) / workers.count();
    const int turns_left = turns - static_cast<int>(index) / workers.count();
    Limit part{std::nullopt, limit.work / turns, limit.stop};
    if (limit.deadline) part.deadline = Clock::now() + (*limit.deadline - Clock::now()) / turns_left;
    if (part.is_reached(1)) return;
    SheetContents& sheet = sheets[layouts[index]];
    SheetContents joined = EdgeJoiner(own[worker], workers.tables(worker), kernels, sheet, seed, part).run();
    if (is_sound(own[worker], workers.tables(worker), kernels, joined)) sheet = std::move(joined);
  });
  for (int sheet = 0; sheet < arrangement.sheets(); ++sheet) sheets[sheet].pieces = sheets[firsts[sheet]].pieces;
  return trimmed(problem, arrangement_of(problem, sheets));
}

}  // namespace nestwright::nesting
