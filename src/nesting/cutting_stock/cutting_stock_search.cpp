#include "nesting/cutting_stock/cutting_stock_search.hpp"

#include "nesting/placing/slab_fill.hpp"
#include "nesting/tuning.hpp"

namespace nestwright::nesting {
namespace {

// The items that are not much smaller than the typical copy, which has half of all area before it.
std::vector<int> large_items(const Problem& problem) {
  int typical = 0;
  for (double half = problem.area() / 2; half > problem.item_of(typical).area; ++typical) {
    half -= problem.item_of(typical).area;
  }
  std::vector<int> items = problem.item_of_copy;
  std::erase_if(items, [&](int item) {
    return problem.pose(problem.items[item].poses.front()).box.area() <
           kTuning.cutting_stock.least_large * problem.item_of(typical).area;
  });
  std::ranges::sort(items);
  items.erase(std::unique(items.begin(), items.end()), items.end());
  return items;
}

std::optional<int> index_in(const std::vector<int>& rising, int item) {
  const auto found = std::ranges::lower_bound(rising, item);
  return found != rising.end() && *found == item ? std::optional(static_cast<int>(found - rising.begin()))
                                                 : std::nullopt;
}

// The problem of those items alone, which are numbered anew.
Problem problem_of_items(const Problem& whole, const std::vector<int>& items) {
  Problem problem{whole.library, {}, {}, whole.sheet_types};
  for (const int item : items) problem.items.push_back(whole.items[item]);
  for (const int item : whole.item_of_copy) {
    if (const std::optional<int> index = index_in(items, item)) problem.item_of_copy.push_back(*index);
  }
  return problem;
}

}  // namespace

int CuttingStockSearch::large_copies(const Problem& problem) {
  return problem_of_items(problem, large_items(problem)).copies();
}

bool CuttingStockSearch::suits(const Problem& problem, const Arrangement& arrangement) {
  if (arrangement.sheets() < kTuning.cutting_stock.least_sheets || !problem.has_only_plain_sheets() ||
      !score_of(problem, arrangement).is_complete()) {
    return false;
  }
  // One sheet may be of another type, since the last may have moved to a cheaper one.
  const int type = arrangement.sheet_types.front();
  if (std::ranges::count(arrangement.sheet_types, type) < arrangement.sheets() - 1 ||
      problem.sheet_types[type].count < arrangement.sheets()) {
    return false;
  }
  const std::vector<int> items = large_items(problem);
  const auto fits = [&](int pose) { return !inner_fit(problem.pose(pose), problem.sheet_types[type].size).empty(); };
  std::size_t poses = 0;
  for (const int item : items) {
    if (std::ranges::none_of(problem.items[item].poses, fits)) return false;
    poses += problem.items[item].poses.size();
  }
  return items.size() <= kTuning.cutting_stock.most_items && poses <= kTuning.cutting_stock.most_poses &&
         large_copies(problem) <= kTuning.cutting_stock.most_per_sheet * arrangement.sheets();
}

CuttingStockSearch::CuttingStockSearch(const Problem& problem, int type, Workers& workers, const Kernels& kernels,
                                       double layout_cost, std::uint64_t seed)
    : whole_(problem),
      workers_(workers),
      items_(large_items(problem)),
      stock_(problem_of_items(problem, items_), type, kernels, layout_cost) {
  Random seeds(seed);
  for (int worker = 0; worker < workers.count(); ++worker) {
    divers_.emplace_back(stock_, workers.tables(worker), seeds.next());
  }
}

void CuttingStockSearch::learn_from(const Arrangement& arrangement) {
  for (const SheetContents& sheet : contents_of(whole_, arrangement)) {
    if (sheet.type != stock_.type) continue;
    std::vector<Piece> pieces;
    for (const Piece& piece : sheet.pieces) {
      if (const std::optional<int> index = index_in(items_, piece.item)) {
        pieces.push_back({*index, piece.pose, piece.at});
      }
    }
    const SharedPattern pattern = stock_.pattern_of(std::move(pieces), workers_.tables(0));
    for (Diver& diver : divers_) diver.receive(pattern);
  }
}

void CuttingStockSearch::meet() {
  for (Diver& sender : divers_) {
    const std::vector<SharedPattern> patterns = sender.take_unshared();
    for (Diver& diver : divers_) {
      for (const SharedPattern& pattern : patterns) diver.receive(pattern);
      diver.adopt(sender.best());
    }
  }
  workers_.bound_memory();
}

// The longest runs get the small copies first, since they can take them only in large numbers. Returns nothing if the
// stock has too few sheets.
std::optional<Arrangement> CuttingStockSearch::completed(CuttingPlan plan, const Limit& limit) const {
  std::ranges::stable_sort(plan.runs, std::greater{}, &CuttingPlan::Run::times);
  std::vector<SheetContents> sheets;
  for (const auto& [pattern, times] : plan.runs) {
    SheetContents sheet{stock_.type, stock_.sheet().x, pattern->pieces};
    for (Piece& piece : sheet.pieces) piece.item = items_[piece.item];
    sheets.insert(sheets.end(), times, sheet);
  }
  if (std::ssize(sheets) > whole_.sheet_types[stock_.type].count) return std::nullopt;
  const Arrangement large = arrangement_of(whole_, sheets);
  Choices choices;
  for (const Item& item : whole_.items) choices.push_back(singles(item.poses));
  const PlacementRules rules{.sequence = unplaced_copies(whole_, large, false),
                             .preferred_type = stock_.type,
                             .keeps_equal_sheets = stock_.layout_cost > 0};
  Limit filling{limit.deadline, kTuning.slabs.most_work, limit.stop};
  if (filling.deadline) *filling.deadline += kTuning.cutting_stock.filling_time;
  return fill_slabs(whole_, large, rules, choices, filling);
}

std::optional<Arrangement> CuttingStockSearch::search(const Limit& limit, const std::function<void(double)>& on_round) {
  const Clock::time_point began = Clock::now();
  // A step cannot be cut short, so the work that counts is that of the thread that has done most.
  std::vector<Work> worked(divers_.size());
  for (Work spent = 0; !limit.is_reached(spent + 1); spent += std::max<Work>(std::ranges::max(worked), 1)) {
    const Limit round = limit.round(spent, kTuning.cutting_stock.round);
    workers_.share(divers_.size(), [&](std::size_t index, int worker) {
      const ThreadTables& tables = workers_.tables(worker);
      const Work before = tables.work();
      while (!round.is_reached(tables.work() - before)) divers_[index].step();
      worked[index] = tables.work() - before;
    });
    meet();
    if (on_round) on_round(limit.share_spent(began, spent));
  }
  const CuttingPlan& best = divers_.front().best();
  if (best.cost >= returned_cost_) return std::nullopt;
  returned_cost_ = best.cost;
  return completed(best, limit);
}

}  // namespace nestwright::nesting
