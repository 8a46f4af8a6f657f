#include "nesting/search/separator.hpp"

#include <utility>

#include "nesting/tuning.hpp"

namespace nestwright::nesting {
namespace {

constexpr double kWidestRotation = kTuning.separator.widest_rotation * kTurns / 360;

void keep_better(Candidate& best, const Candidate& candidate) {
  if (candidate.loss < best.loss) best = candidate;
}

}  // namespace

Separator::Separator(Layout& layout, Random& random, std::function<bool()> go_on)
    : layout_(layout),
      random_(random),
      go_on_(std::move(go_on)),
      scanner_(layout, weights_, random),
      refiner_(layout, weights_),
      relaxer_(layout, go_on_) {}

// It looks past the usual count of sheets and poses only while it has found no place at all.
Candidate Separator::best_insertion(int copy) {
  layout_.charge(kTuning.cost.move);
  weights_.focus(copy);
  const Item& item = layout_.problem().item_of(copy);
  const bool further =
      !item.more_poses.empty() && tries_turning(copy, Turning::kCoarse, kTuning.separator.further_insertions);
  const std::vector<int>& poses = further ? item.more_poses : item.poses;
  const int sheets = layout_.sheets();
  const int first_sheet = random_.below(sheets);
  const int first_pose = random_.below(std::ssize(poses));
  const Pose& any = layout_.pose(poses.front());
  Candidate best;
  for (int s = 0; s < sheets && best.loss > 0 && (s < kTuning.separator.sheets_per_insertion || best.loss == kInfinity);
       ++s) {
    for (int p = 0; p < std::ssize(poses) && (p < kTuning.separator.poses_per_insertion || best.loss == kInfinity);
         ++p) {
      keep_better(best, scanner_.scan(copy, poses[(first_pose + p) % poses.size()], (first_sheet + s) % sheets,
                                      pair_penalty(any, any) * any.pitch));
    }
  }
  return best.loss == kInfinity ? best : refiner_.refine(copy, best.position);
}

bool Separator::insert_if_free(int copy, const Position& hint) {
  weights_.focus(copy);
  Candidate best = hint.is_placed() ? refiner_.refine(copy, hint) : Candidate{};
  for (int tries = 0; tries < kTuning.separator.insertion_tries && best.loss > 0; ++tries) best = best_insertion(copy);
  if (best.loss > 0) return false;
  layout_.put(copy, best.position);
  return true;
}

// Whether to try an odd angle this time. Every new angle needs new tables, which must not crowd out the search.
bool Separator::tries_turning(int copy, Turning level, double chance) {
  return turning_ >= level && layout_.tables().builds_at_most(kTuning.separator.most_table_work) &&
         random_.share() < chance * layout_.problem().item_of(copy).turnability;
}

// Now and then tries the candidate at a slightly different angle, and returns the better of the two. Small rotations
// are tried more often than large ones.
Candidate Separator::rotated(int copy, const Candidate& candidate) {
  if (candidate.loss == 0 || !tries_turning(copy, Turning::kFine, kTuning.separator.rotation)) return candidate;
  const double share = random_.share();
  const int steps = (1 + static_cast<int>(share * share * kWidestRotation)) * (random_.below(2) == 0 ? 1 : -1);
  const int pose = layout_.problem().library->rotated(candidate.position.pose, steps);
  if (pose == kNoPose) return candidate;
  const Box room = layout_.inner_fit(pose, candidate.position.sheet);
  if (room.empty()) return candidate;
  const Candidate turned = refiner_.refine(copy, {pose, candidate.position.sheet, room.clamp(candidate.position.at)});
  return turned.loss < candidate.loss ? turned : candidate;
}

// Looks for a place far from the present one, where the copy has this `loss`: in a few poses, on its own sheet and on a
// random one.
Candidate Separator::scanned(int copy, int own_sheet, double loss) {
  const Item& item = layout_.problem().item_of(copy);
  const bool further =
      !item.more_poses.empty() && tries_turning(copy, Turning::kCoarse, kTuning.separator.further_poses);
  const std::vector<int>& poses = further ? item.more_poses : item.poses;
  const int first_pose = random_.below(std::ssize(poses));
  const int other_sheet = random_.below(layout_.sheets());
  Candidate coarse;
  for (int p = 0; p < std::min<int>(kTuning.separator.poses_per_move, static_cast<int>(poses.size())); ++p) {
    const int pose = poses[(first_pose + p) % poses.size()];
    keep_better(coarse, scanner_.scan(copy, pose, own_sheet, loss));
    if (other_sheet != own_sheet) keep_better(coarse, scanner_.scan(copy, pose, other_sheet, loss));
  }
  usual_scan_losses_[copy] +=
      kTuning.separator.recency * (std::min(coarse.loss, kTuning.separator.hopeless * loss) - usual_scan_losses_[copy]);
  return coarse.loss > kTuning.separator.worth_refining * loss ? Candidate{} : refiner_.refine(copy, coarse.position);
}

// Moves a copy to the best of the places that each kind of move offers. Staying is among them, so its weighted loss
// never rises.
void Separator::move(int copy) {
  layout_.charge(kTuning.cost.move);
  weights_.focus(copy);
  const Position from = layout_.position(copy);
  Candidate best = rotated(copy, refiner_.refine(copy, from));
  if (best.loss > 0 && random_.share() * usual_scan_losses_[copy] <= kTuning.separator.worth_scanning * best.loss) {
    keep_better(best, scanned(copy, from.sheet, best.loss));
  }
  if (best.position != from) layout_.put(copy, best.position);
}

// Moves each overlapping copy once, in random order. Returns false if it was interrupted.
bool Separator::sweep() {
  queue_.clear();
  for (const Overlap& overlap : layout_.overlaps()) queue_.insert(queue_.end(), {overlap.first, overlap.second});
  std::ranges::sort(queue_);
  queue_.erase(std::unique(queue_.begin(), queue_.end()), queue_.end());
  for (const int copy : held_) std::erase(queue_, copy);
  random_.shuffle(queue_);
  return std::ranges::all_of(queue_, [&](int copy) {
    if (copy < layout_.problem().copies() && layout_.is_overlapped(copy)) move(copy);
    return go_on_();
  });
}

// Tries to move many copies at once. Returns whether that has removed all overlap, and else leaves the layout as it
// was, which is `stuck`.
bool Separator::relax(const Arrangement& stuck) {
  const std::optional<Arrangement> apart = held_.empty() ? relaxer_.relaxed() : std::nullopt;
  if (!apart) return false;
  const auto always = [] { return true; };
  layout_.load(*apart, always);
  if (layout_.loss() == 0) return true;
  layout_.load(stuck, always);
  return false;
}

bool Separator::load(const Arrangement& start) {
  if (!layout_.load(start, go_on_)) return false;
  held_.clear();
  weights_.reset(layout_.occupants());
  usual_scan_losses_.assign(layout_.problem().copies(), 0);
  for (int copy = 0; copy < layout_.problem().copies(); ++copy) {
    if (layout_.position(copy).sheet != kToInsert) continue;
    const Candidate candidate = best_insertion(copy);
    if (candidate.loss == kInfinity) return false;
    layout_.put(copy, candidate.position);
    if (!go_on_()) return false;
  }
  return true;
}

double Separator::separate(const Arrangement& start, int strikes) {
  const double patience = std::clamp(kTuning.separator.patience_per_copy * layout_.problem().copies(),
                                     kTuning.separator.least_patience, kTuning.separator.most_patience);
  return load(start) ? descend(strikes, patience) : kInfinity;
}

double Separator::descend(int strikes, double patience) {
  Arrangement least = layout_.arrangement();
  double least_loss = layout_.loss();
  // The loss may rise from sweep to sweep, since moves go by the weighted loss. After each run of sweeps without
  // progress, the layout goes back to the least loss seen, and keeps the weights that it has learned.
  for (int strike = 0; strike < strikes && least_loss > 0;) {
    const double before = least_loss;
    for (int idle = 0; idle < patience; ++idle) {
      if (!sweep()) return kInfinity;
      const double loss = layout_.loss();
      if (loss == 0) return 0;
      if (loss < kTuning.separator.progress * least_loss) idle = 0;
      if (loss < least_loss) {
        least_loss = loss;
        least = layout_.arrangement();
        layout_.charge(kTuning.cost.visit * layout_.problem().copies());
      }
      weights_.update(layout_.overlaps());
    }
    strike = least_loss < kTuning.separator.progress * before ? 0 : strike + 1;
    if (!layout_.load(least, go_on_)) return kInfinity;
    if (relax(least)) return 0;
  }
  return least_loss;
}

}  // namespace nestwright::nesting
