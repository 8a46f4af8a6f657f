#include "nesting/starts.hpp"

#include <cassert>

#include "nesting/patterns/fill.hpp"
#include "nesting/patterns/pairs.hpp"
#include "nesting/placing/box_packer.hpp"
#include "nesting/random.hpp"
#include "nesting/tuning.hpp"

namespace nestwright::nesting {

Starts::Starts(const Problem& problem, TableCache& cache, Arrangement given, Budget& budget)
    : problem_(problem), cache_(cache), given_(std::move(given)), budget_(budget) {
  rules_.sequence = unplaced_copies(problem, given_, false);
  best_ = pack_boxes(problem, given_, {}, false);
  budget_.record(best_);
  budget_.report("boxes", best_);
  for (const PlacementRules& rules : rules_to_try()) {
    const bool ranked = rules.sequence != rules_.sequence;
    if (offer("boxes", pack_boxes(problem, given_, rules.preferred_type, ranked))) {
      rules_.preferred_type = rules.preferred_type;
    }
  }
}

// The copies go largest first, with each type of sheet as the preferred one. If the stock has run out, they also go by
// priority, and those rules come first.
std::vector<PlacementRules> Starts::rules_to_try() const {
  std::vector<std::vector<int>> sequences{unplaced_copies(problem_, given_, false)};
  if (std::vector<int> ranked = unplaced_copies(problem_, given_, true);
      !score_of(problem_, best_).is_complete() && ranked != sequences.front()) {
    sequences.insert(sequences.begin(), std::move(ranked));
  }
  std::vector<PlacementRules> all;
  for (const std::vector<int>& sequence : sequences) {
    SheetSupply supply(problem_, given_.sheet_types, rules_.preferred_type);
    std::vector<bool> seen(problem_.sheet_types.size());
    const std::size_t before = all.size();
    while (all.size() < before + kTuning.starts.most_preferred_types) {
      const std::optional<int> type =
          supply.take([&](int each) { return !seen[each] && !problem_.sheet_types[each].remnant; });
      if (!type) break;
      seen[*type] = true;
      all.push_back({.sequence = sequence, .preferred_type = type});
    }
    if (all.size() == before) all.push_back({sequence});
  }
  return all;
}

bool Starts::keep(const Arrangement& arrangement) {
  assert(is_within_stock(problem_, arrangement));
  if (!(score_of(problem_, arrangement) < score_of(problem_, best_))) return false;
  best_ = arrangement;
  return true;
}

bool Starts::offer(std::string_view phase, const Arrangement& arrangement) {
  if (!keep(arrangement)) return false;
  budget_.record(best_);
  budget_.report(phase, best_);
  return true;
}

bool Starts::needs_exact_places() const {
  return !given_.sheet_types.empty() || !score_of(problem_, best_).is_complete() || !problem_.has_only_plain_sheets();
}

// Slabs are so quick that a low effort does not cut them short.
Limit Starts::slab_limit(bool essential) const {
  Limit limit = essential ? budget_.last_resort() : budget_.limit(kTuning.slabs.time, 0);
  if (!limit.deadline) limit.work = kTuning.slabs.most_work;
  return limit;
}

// Items with less area than `turning_below` get their further poses too.
Choices Starts::choices(bool paired, double turning_below) {
  Choices all = paired ? pairs_ : Choices(problem_.items.size());
  for (std::size_t index = 0; index < all.size(); ++index) {
    const Item& item = problem_.items[index];
    std::ranges::copy(singles(item.poses), std::back_inserter(all[index]));
    if (item.area < turning_below) std::ranges::copy(singles(item.more_poses), std::back_inserter(all[index]));
  }
  return all;
}

// Fills slabs in each of the ways at once, and offers the results. Returns the number of the one that is now the best.
std::optional<std::size_t> Starts::try_ways(std::string_view phase, Workers& workers, const Arrangement& partial,
                                            const std::vector<Way>& ways, const Limit& limit) {
  std::vector<Arrangement> found(ways.size());
  workers.share(ways.size(), [&](std::size_t i, int) {
    found[i] = fill_slabs(problem_, partial, ways[i].rules, ways[i].choices, limit);
  });
  std::optional<std::size_t> winner;
  for (std::size_t i = 0; i < ways.size(); ++i) {
    if (offer(phase, found[i])) winner = i;
  }
  return winner;
}

// The other ways then follow the best of the rules.
void Starts::try_all_rules(Workers& workers) {
  std::vector<Way> ways;
  for (PlacementRules& rules : rules_to_try()) ways.push_back({std::move(rules), choices(false, 0)});
  if (ways.size() == 1) return;
  if (const auto winner = try_ways("bottom-left", workers, given_, ways, slab_limit(true))) {
    rules_ = ways[*winner].rules;
  }
}

void Starts::try_slabs(Workers& workers, bool turning) {
  if (!turning) try_all_rules(workers);
  try_completing("bottom-left", workers, given_, turning);
  if (!turning) try_other_orders(workers);
}

// With few copies, the order in which they come decides much, and each try takes little time.
void Starts::try_other_orders(Workers& workers) {
  Random random(budget_.run().seed);
  std::vector<Way> ways(std::min(kTuning.slabs.most_orders, kTuning.slabs.copies_in_orders / problem_.copies()),
                        {rules_, choices(true, 0)});
  const bool is_complete = score_of(problem_, best_).is_complete();
  for (Way& way : ways) {
    std::vector<std::pair<int, double>> ranks;
    for (const Item& item : problem_.items) {
      const double size =
          problem_.pose(item.poses.front()).box.area() * (1 - kTuning.slabs.order_noise * random.share());
      ranks.emplace_back(is_complete ? 0 : item.priority, size);
    }
    std::ranges::stable_sort(way.rules.sequence, std::greater{},
                             [&](int copy) { return ranks[problem_.item_of_copy[copy]]; });
  }
  try_ways("bottom-left", workers, given_, ways, slab_limit(false));
}

// No one way is the best for every job. Further poses help most to fill gaps, but can set large parts askew.
void Starts::try_completing(std::string_view phase, Workers& workers, const Arrangement& partial, bool turning) {
  const Limit limit = slab_limit(pairs_.empty());
  if (pairs_.empty()) {
    const std::vector<std::vector<int>> copies = unplaced_by_item(problem_, given_);
    pairs_.resize(copies.size());
    const Limit pairing = slab_limit(false);
    workers.share(copies.size(), [&](std::size_t item, int) {
      if (std::ssize(copies[item]) < kTuning.starts.least_paired || pairing.is_reached(0)) return;
      pairs_[item] = mating_pairs(cache_, problem_.items[item]);
    });
  }
  PlacementRules rules = rules_;
  std::erase_if(rules.sequence, [&](int copy) { return partial.positions[copy].is_placed(); });
  const double mean_area = problem_.area() / problem_.copies();
  std::vector<Way> ways{{rules, choices(false, turning ? kInfinity : 0)}};
  if (turning || !std::ranges::all_of(pairs_, &std::vector<Cluster>::empty)) {
    ways.push_back({rules, choices(true, turning ? mean_area : 0)});
  }
  try_ways(phase, workers, partial, ways, limit);
}

void Starts::try_bottom_left(const Limit& limit) {
  Limit left = limit;
  for (const PlacementRules& rules : rules_to_try()) {
    const Placed placed = fill_bottom_left(problem_, cache_, given_, rules, left);
    if (offer("bottom-left", placed.arrangement)) rules_ = rules;
    left.work -= placed.work;
    if (left.is_reached(0)) break;
  }
}

void Starts::try_patterns(double usable_strip) {
  std::vector<std::vector<int>> copies = unplaced_by_item(problem_, given_);
  const bool alone = std::ranges::count_if(copies, [](const std::vector<int>& each) { return !each.empty(); }) == 1;
  SheetSupply supply(problem_, given_.sheet_types, rules_.preferred_type);
  const std::optional<int> type = supply.take([&](int each) { return !problem_.sheet_types[each].remnant; });
  if (!type) return;
  // A pattern needs a sheet with an end. A strip is cut to the length of the best so far, if it holds one item alone.
  Problem finite = problem_;
  SheetType& sheet = finite.sheet_types[*type];
  if (sheet.is_endless() && !alone) return;
  if (sheet.is_endless()) sheet.size.x = best_.last_length;

  Arrangement start = given_;
  int sheets_left = stock_left(problem_, given_.sheet_types)[*type];
  const double job_area = problem_.area();
  for (int item = 0; item < std::ssize(copies); ++item) {
    std::vector<int>& left = copies[item];
    const double area = static_cast<double>(left.size()) * problem_.items[item].area;
    const double sheets_worth = area / (sheet.size.x * sheet.size.y);
    const bool is_worth_it = alone ? std::ssize(left) >= kTuning.starts.least_paired
                                   : std::ssize(left) >= kTuning.starts.least_patterned &&
                                         sheets_worth >= kTuning.starts.least_patterned_sheets &&
                                         area >= kTuning.starts.least_patterned_share * job_area;
    if (!is_worth_it) continue;
    const FillTask task{
        item,
        *type,
        usable_strip,
        kTuning.starts.pattern_time * std::min(area / job_area, 1.0),
        alone && sheets_worth > kTuning.starts.least_searched_sheets && !problem_.sheet_types[*type].is_endless(),
        false};
    const std::vector<Position> pattern = fill_sheet(finite, cache_, task, budget_);
    // Remnants are to be used first, and other items can share the last sheet.
    const bool to_the_end = alone && std::ranges::none_of(problem_.sheet_types, &SheetType::remnant);
    for (; !pattern.empty() && sheets_left > 0 && left.size() >= (to_the_end ? 1 : pattern.size()); --sheets_left) {
      for (std::size_t i = 0; i < pattern.size() && !left.empty(); ++i, left.pop_back()) {
        start.positions[left.back()] = {pattern[i].pose, start.sheets(), pattern[i].at};
      }
      start.sheet_types.push_back(*type);
    }
  }
  if (start.sheets() == given_.sheets()) return;
  const PlacementRules rest{.sequence = unplaced_copies(problem_, start, true), .preferred_type = type};
  offer("patterns", fill_slabs(problem_, start, rest, choices(true, 0), slab_limit(false)));
}

}  // namespace nestwright::nesting
