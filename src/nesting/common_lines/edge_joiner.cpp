// Each attempt lays an edge of one copy against an edge of another, and holds those two still while the separator makes
// room for them. It is kept if the sheet then has no less common line.
#include "nesting/common_lines/edge_joiner.hpp"

#include <array>

#include "nesting/ejection/sheet_packer.hpp"
#include "nesting/tuning.hpp"

namespace nestwright::nesting {
namespace {

class EdgeJoiner {
 public:
  EdgeJoiner(Problem& problem, ThreadTables& tables, const Kernels& kernels, const SheetContents& contents,
             std::uint64_t seed, Limit limit)
      : problem_(problem),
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
      double shared = shared_length();
      for (double most = shared; watch_.goes_on(layout_.work()) && separator_.load(sheet_);) {
        const double leniency = kTuning.common_lines.leniency * (1 - watch_.done()) * random_.share();
        const std::optional<double> allowed_loss = join_two(leniency);
        if (!allowed_loss) continue;
        const double found = shared_length();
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
    return problem_.library->shapes[problem_.pose(position.pose).shape].straights;
  }

  Segment on_sheet(const Segment& edge, const Position& position) const {
    const Point axis = problem_.pose(position.pose).axis;
    return {position.at + turned_by(axis, edge.from), position.at + turned_by(axis, edge.to)};
  }

  // The length along which two edges touch, or zero if that is too short to count.
  double shared_length(const Segment& own, const Segment& other) const {
    if (dot(own.to - own.from, other.to - other.from) >= 0) return 0;
    const Point along = unit(own.to - own.from);
    const double apart =
        std::max(std::abs(cross(along, other.from - own.from)), std::abs(cross(along, other.to - own.from)));
    if (apart > problem_.library->common_lines.play) return 0;
    const double both = std::min(dot(other.from - own.from, along), distance(own.from, own.to)) -
                        std::max(dot(other.to - own.from, along), 0.0);
    return both >= problem_.library->common_lines.shortest ? both : 0;
  }

  // That of a copy in this position with the occupants whose numbers are below `end`. Each piece is rounded, so that
  // the order of the sum cannot matter.
  double shared_length(int copy, const Position& position, int end) {
    double sum = 0;
    const Box near = layout_.pose(position.pose).box.moved(position.at).grown(problem_.library->common_lines.play);
    for (const int other : layout_.copies_in(0, near)) {
      if (other == copy || other >= end) continue;
      const Position& there = layout_.position(other);
      const Box zone = layout_.pose(there.pose).box.moved(there.at).grown(problem_.library->common_lines.play);
      for (const Segment& edge : straights(position)) {
        const Segment own = on_sheet(edge, position);
        layout_.charge(kTuning.cost.edge_pair);
        if (!zone.meets(Box::between(own.from, own.to))) continue;
        layout_.charge(kTuning.cost.edge_pair * std::ssize(straights(there)));
        for (const Segment& each : straights(there)) sum += std::round(shared_length(own, on_sheet(each, there)));
      }
    }
    return sum;
  }

  // That of the whole layout.
  double shared_length() {
    double sum = 0;
    for (const int copy : joinable_) sum += shared_length(copy, layout_.position(copy), copy);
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
    const double play = problem_.library->common_lines.play;
    for (int tries = 0; tries < kTuning.common_lines.edge_tries; ++tries) {
      const Segment own = on_sheet(random_edge(position), position);
      if (dot(own.to - own.from, along) >= 0 || std::abs(cross(along, own.to - own.from)) > play) continue;
      const Point across = left_of(along) * cross(along, target.from - own.from);
      const std::array<Point, 3> moves{target.to - own.from, target.from - own.to, across};
      const Point move = moves[random_.below(std::ssize(moves))];
      const Box room = layout_.inner_fit(position.pose, 0);
      if (room.empty()) break;
      const Point at = room.clamp(to_point(to_grid(position.at + move)));
      const Segment moved{own.from + at - position.at, own.to + at - position.at};
      if (shared_length(target, moved) > 0) return Position{position.pose, 0, at};
    }
    return std::nullopt;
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
    const std::optional<Position> to = against(copy, on_sheet(random_edge(there), there));
    if (!to || *to == from) return std::nullopt;
    const double allowed_loss = leniency * layout_.pose(from.pose).size;
    if (layout_.tables().contact(layout_.pose(there.pose), layout_.pose(to->pose), to->at - there.at, 0).depth >
            kTouching ||
        shared_length(copy, *to, layout_.occupants()) <
            kTuning.common_lines.least_kept * shared_length(copy, from, layout_.occupants()) - allowed_loss) {
      return std::nullopt;
    }
    layout_.put(copy, *to);
    // Slight overlap is far likelier to come apart than deep overlap.
    const Pose& pose = layout_.pose(to->pose);
    if (layout_.loss() * random_.share() >
        kTuning.common_lines.worth_separating * pose.size * pair_penalty(pose, pose)) {
      return std::nullopt;
    }
    separator_.hold({copy, partner});
    return layout_.loss() == 0 || separator_.descend(1, kTuning.common_lines.patience) == 0
               ? std::optional(allowed_loss)
               : std::nullopt;
  }

  const Problem& problem_;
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
  std::vector<Problem> own(workers.count(), {problem.library, problem.items, {}, problem.sheet_types});
  workers.share(sheets.size(), [&](std::size_t sheet, int worker) {
    // Each worker shares what it has among its sheets.
    const auto turns = static_cast<int>(sheets.size() - worker + workers.count() - 1) / workers.count();
    const int turns_left = turns - static_cast<int>(sheet) / workers.count();
    Limit part{std::nullopt, limit.work / turns, limit.stop};
    if (limit.deadline) part.deadline = Clock::now() + (*limit.deadline - Clock::now()) / turns_left;
    if (part.is_reached(1)) return;
    SheetContents joined = EdgeJoiner(own[worker], workers.tables(worker), kernels, sheets[sheet], seed, part).run();
    if (is_sound(own[worker], workers.tables(worker), kernels, joined)) sheets[sheet] = std::move(joined);
  });
  return trimmed(problem, arrangement_of(problem, sheets));
}

}  // namespace nestwright::nesting
