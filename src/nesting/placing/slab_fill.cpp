#include "nesting/placing/slab_fill.hpp"

#include <map>

#include "nesting/placing/box_packer.hpp"
#include "nesting/placing/slabs.hpp"
#include "nesting/tuning.hpp"

namespace nestwright::nesting {
namespace {

// A share of the size of the median copy, but not so thin that the largest shape or the stock has too many slabs.
double slab_width(const Problem& problem) {
  const double slabs =
      std::clamp(kTuning.slabs.in_all / problem.copies(), kTuning.slabs.least_per_part, kTuning.slabs.per_part);
  double width = problem.pose(problem.item_of(problem.copies() / 2).poses.front()).size / slabs;
  double area = 0;
  for (const int item : problem.item_of_copy) area += problem.pose(problem.items[item].poses.front()).box.area();
  for (const SheetType& type : problem.sheet_types) {
    width = std::max(width, (type.is_endless() ? area / type.size.y : type.size.x) / kTuning.slabs.most_per_sheet);
  }
  return std::ceil(std::max(width, kGridExtent / kTuning.slabs.most_per_shape));
}

class SlabFill {
 public:
  SlabFill(const Problem& problem, Arrangement start, const PlacementRules& rules, const Choices& choices,
           const Limit& limit)
      : problem_(problem),
        rules_(rules),
        clusters_(choices),
        limit_(limit),
        width_(slab_width(problem)),
        made_(std::move(start)),
        left_(problem.items.size()),
        choices_(problem.items.size()) {
    for (const int copy : rules.sequence) {
      std::vector<int>& left = left_[problem.item_of_copy[copy]];
      if (left.empty()) items_.push_back(problem.item_of_copy[copy]);
      left.push_back(copy);
    }
  }

  Arrangement run() {
    std::vector<std::vector<Position>> given(made_.sheets());
    for (const Position& position : made_.positions) {
      if (position.is_placed()) given[position.sheet].push_back(position);
    }
    for (std::vector<Position>& sheet : given) {
      std::ranges::sort(sheet, {}, [](const Position& each) { return std::tuple(each.pose, each.at.x, each.at.y); });
      for (Position& position : sheet) position.sheet = 0;
    }
    for (int sheet = 0, end = 1; sheet < std::ssize(given) && goes_on(); sheet = end++) {
      while (rules_.keeps_equal_sheets && end < std::ssize(given) && given[end] == given[sheet] &&
             made_.sheet_types[end] == made_.sheet_types[sheet]) {
        ++end;
      }
      const std::vector<Placing> layout = filled(made_.sheet_types[sheet], given[sheet], end - sheet);
      for (int each = sheet; each < end; ++each) add(layout, each);
    }
    SheetSupply supply(problem_, made_.sheet_types, rules_.preferred_type);
    std::vector<bool> is_useless(problem_.sheet_types.size());
    std::vector<Placing> layout;
    while (goes_on()) {
      const std::optional<int> type = supply.take([&](int each) {
        if (is_useless[each]) return false;
        if (layout.empty() || each != made_.sheet_types.back() || !has_copies_for(layout)) layout = filled(each, {}, 1);
        is_useless[each] = layout.empty();
        return !layout.empty();
      });
      if (!type) break;
      add(layout, made_.sheets());
      made_.sheet_types.push_back(*type);
    }
    return pack_boxes(problem_, std::move(made_), rules_.preferred_type, true);
  }

 private:
  struct Choice {
    Cluster cluster;
    SlabShape shape;
    double centre;  // the X of its centre of area
  };
  struct Placing {
    int item;
    Position position;
  };

  bool goes_on() {
    std::erase_if(items_, [&](int item) { return left_[item].empty(); });
    return !items_.empty() && !limit_.is_reached(work_);
  }

  const std::vector<Choice>& choices_of(int item) {
    std::vector<Choice>& choices = choices_[item];
    if (!choices.empty()) return choices;
    for (const Cluster& cluster : clusters_[item]) {
      SlabShape shape = slab_shape(*problem_.library, cluster, width_);
      double moment = 0;
      double area = 0;
      for (const auto& [slab, span] : shape.entries) {
        moment += (slab + 0.5) * width_ * span.length();
        area += span.length();
      }
      work_ += kTuning.cost.made_span * std::ssize(shape.entries);
      const double centre = shape.box.low.x + moment / area;
      choices.push_back({cluster, std::move(shape), centre});
    }
    return choices;
  }

  // Places copies of an item, `members` at a time, until the sheet has no room or fewer than that are left. Each lies
  // in the way that brings its centre farthest to the left. Returns how many are left.
  std::size_t pour(int item, std::size_t members, std::size_t count, SlabSheet& sheet, std::vector<Placing>& layout) {
    const std::vector<Choice>& choices = choices_of(item);
    std::vector<int> first_slabs(choices.size());
    for (; count >= members && !limit_.is_reached(work_ + sheet.work()); count -= members) {
      const Choice* best = nullptr;
      Point best_at;
      double least = kInfinity;
      for (std::size_t i = 0; i < choices.size(); ++i) {
        const Choice& choice = choices[i];
        if (choice.cluster.size() != members ||
            first_slabs[i] * width_ - choice.shape.box.low.x + choice.centre > least) {
          continue;
        }
        const std::optional<Point> at = sheet.find(choice.shape, first_slabs[i]);
        if (!at) continue;
        const double rank = at->x + choice.centre + kTuning.placer.lowness * (at->y + choice.shape.box.low.y);
        if (rank < least) std::tie(least, best, best_at) = std::tuple(rank, &choice, *at);
      }
      if (best == nullptr) break;
      sheet.take(best->shape, best_at);
      for (const Member& member : best->cluster) layout.push_back({item, {member.pose, 0, best_at + member.offset}});
    }
    return count;
  }

  // What fits of the copies that are left on each of so many sheets that have these occupants.
  std::vector<Placing> filled(int type, std::vector<Position> occupants, std::size_t sheets) {
    SlabSheet sheet(problem_.sheet_types[type].size, width_);
    std::ranges::copy(problem_.sheet_types[type].obstacles, std::back_inserter(occupants));
    for (const Position& there : occupants) {
      const double left = there.at.x + problem_.pose(there.pose).box.low.x;
      sheet.take(slab_shape(*problem_.library, {{there.pose}}, width_, left - std::floor(left / width_) * width_),
                 there.at);
    }
    std::vector<Placing> layout;
    for (const int item : items_) {
      if (limit_.is_reached(work_ + sheet.work())) break;
      pour(item, 1, pour(item, 2, left_[item].size() / sheets, sheet, layout), sheet, layout);
    }
    work_ += sheet.work();
    return layout;
  }

  bool has_copies_for(const std::vector<Placing>& layout) const {
    std::map<int, std::size_t> counts;
    return std::ranges::all_of(layout,
                               [&](const Placing& each) { return ++counts[each.item] <= left_[each.item].size(); });
  }

  void add(const std::vector<Placing>& layout, int sheet) {
    for (const auto& [item, position] : layout) {
      made_.positions[left_[item].back()] = {position.pose, sheet, position.at};
      left_[item].pop_back();
    }
  }

  const Problem& problem_;
  const PlacementRules& rules_;
  const Choices& clusters_;
  const Limit& limit_;
  double width_;  // of a slab
  Arrangement made_;
  std::vector<int> items_;              // those with copies left, in the order of the rules
  std::vector<std::vector<int>> left_;  // for each item, its copies that are still to be placed
  std::vector<std::vector<Choice>> choices_;
  Work work_ = 0;
};

}  // namespace

Arrangement fill_slabs(const Problem& problem, Arrangement start, const PlacementRules& rules, const Choices& choices,
                       const Limit& limit) {
  if (rules.sequence.empty()) return trimmed(problem, std::move(start));
  return SlabFill(problem, std::move(start), rules, choices, limit).run();
}

}  // namespace nestwright::nesting
