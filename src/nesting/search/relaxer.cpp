#include "nesting/search/relaxer.hpp"

#include "nesting/tuning.hpp"

namespace nestwright::nesting {

// Makes the occupant a body, unless it is an obstacle.
int Relaxer::body_for(int occupant) {
  if (body_of_[occupant] != kAtRest || occupant >= layout_.problem().copies()) return body_of_[occupant];
  const Position& position = layout_.position(occupant);
  const Pose& pose = layout_.pose(position.pose);
  const Box near = pose.box.moved(position.at).grown(kTuning.relaxer.near * pose.size);
  for (const int other : layout_.copies_in(position.sheet, near)) {
    if (other == occupant || body_of_[other] != kAtRest) continue;
    const double margin = kTuning.relaxer.margin * std::min(pose.size, layout_.pose(layout_.position(other).pose).size);
    least_margin_ = std::min(least_margin_, margin);
    pairs_.push_back({occupant, other, margin});
  }
  body_of_[occupant] = static_cast<int>(bodies_.size());
  bodies_.push_back({occupant, layout_.inner_fit(position.pose, position.sheet)});
  at_.push_back(position.at);
  gradient_.emplace_back();
  return body_of_[occupant];
}

Point Relaxer::place(int occupant) const {
  return body_of_[occupant] == kAtRest ? layout_.position(occupant).at : at_[body_of_[occupant]];
}

// With the margin. A pair is looked up again only if it has moved far enough to have closed its gap.
double Relaxer::depth_of(Pair& pair) {
  const Point offset = place(pair.first) - place(pair.second);
  const double way = std::abs(offset.x - pair.offset.x) + std::abs(offset.y - pair.offset.y);
  if (pair.contact.depth + way + pair.margin < 0) return 0;
  if (way > 0 || pair.contact.depth == kInfinity) {
    const Pose& first = layout_.pose(layout_.position(pair.first).pose);
    const Pose& second = layout_.pose(layout_.position(pair.second).pose);
    const double reach = kTuning.relaxer.reach * std::min(first.size, second.size);
    pair.offset = offset;
    pair.contact = layout_.tables().contact(second, first, offset, reach);
    pair.contact.depth = std::max(pair.contact.depth, -reach);
  }
  return pair.contact.depth + pair.margin;
}

// Returns half the sum of the squared depths, and sets its gradient. The edges of the sheet count as depths too.
double Relaxer::evaluate() {
  std::ranges::fill(gradient_, Point{});
  double energy = 0;
  is_apart_ = true;
  for (std::size_t i = 0; i < pairs_.size(); ++i) {  // NOLINT(modernize-loop-convert): new bodies add pairs
    is_stopped_ = is_stopped_ || (pairs_[i].contact.depth == kInfinity && !go_on_());
    if (is_stopped_) return kInfinity;
    const double depth = depth_of(pairs_[i]);
    const Pair& pair = pairs_[i];
    // A copy that is merely touched is left at rest, or the whole sheet would soon be moving.
    const bool is_at_rest = body_of_[pair.second] == kAtRest && pair.second < layout_.problem().copies();
    if (depth <= (is_at_rest ? pair.margin + kTouching : 0)) continue;
    is_apart_ = is_apart_ && depth < pair.margin / 2;
    energy += depth * depth / 2;
    const Point force = pair.contact.out * depth;
    gradient_[body_of_[pair.first]] = gradient_[body_of_[pair.first]] - force;
    if (const int second = body_for(pair.second); second != kAtRest) gradient_[second] = gradient_[second] + force;
  }
  for (std::size_t i = 0; i < bodies_.size(); ++i) {
    const Point out = at_[i] - bodies_[i].room.clamp(at_[i]);
    energy += dot(out, out) / 2;
    gradient_[i] = gradient_[i] + out;
    is_apart_ = is_apart_ && std::abs(out.x) + std::abs(out.y) < least_margin_ / 4;
  }
  layout_.charge(kTuning.cost.relaxed_pair * std::ssize(pairs_) + kTuning.cost.relaxed_body * std::ssize(bodies_));
  return energy;
}

// One step of the minimiser, which is shortened until it gains. Returns the new energy.
double Relaxer::step_down(double energy) {
  const std::vector<Point> from = at_;
  const std::vector<Point> gradient = gradient_;
  const std::vector<Point>& step = curvature_.step(gradient, kTuning.relaxer.first_step);
  double found = kInfinity;
  double share = 1;
  for (int tries = 0; tries < kTuning.relaxer.most_tries && found >= energy; ++tries) {
    for (std::size_t i = 0; i < from.size(); ++i) at_[i] = to_point(to_grid(from[i] + step[i] * share));
    found = evaluate();
    share *= kTuning.relaxer.shorter_step;
  }
  if (found < energy) {
    curvature_.learn(from, gradient, at_, gradient_);
  } else {
    curvature_.forget();
  }
  return found;
}

std::optional<Arrangement> Relaxer::relaxed() {
  body_of_.assign(layout_.occupants(), kAtRest);
  bodies_.clear();
  pairs_.clear();
  at_.clear();
  gradient_.clear();
  curvature_.forget();
  least_margin_ = kInfinity;
  is_stopped_ = false;
  for (const Overlap& overlap : layout_.overlaps()) {
    body_for(overlap.first);
    body_for(overlap.second);
  }
  double energy = evaluate();
  double to_beat = energy;
  for (int idle = 0; is_stopped_ || !is_apart_; ++idle) {
    if (energy < to_beat) std::tie(to_beat, idle) = std::pair(kTuning.relaxer.progress * energy, 0);
    if (idle == kTuning.relaxer.patience || is_stopped_ || !go_on_()) return std::nullopt;
    energy = step_down(energy);
  }
  Arrangement apart = layout_.arrangement();
  for (std::size_t i = 0; i < bodies_.size(); ++i) apart.positions[bodies_[i].copy].at = bodies_[i].room.clamp(at_[i]);
  return apart;
}

}  // namespace nestwright::nesting
