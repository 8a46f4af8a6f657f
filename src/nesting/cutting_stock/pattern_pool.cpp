#include "nesting/cutting_stock/pattern_pool.hpp"

#include <map>

#include "nesting/random.hpp"

namespace nestwright::nesting {

Pattern::Pattern(std::vector<Piece> its_pieces, double its_credit) : pieces(std::move(its_pieces)), credit(its_credit) {
  std::map<int, int> by_item;
  for (const Piece& piece : pieces) {
    ++by_item[piece.item];
    key += Random(piece.item).next();
  }
  for (const auto& [item, count] : by_item) counts.push_back({item, count});
}

double Pattern::value(std::span<const double> values, std::span<const int> supply) const {
  double sum = credit;
  for (const auto& [item, count] : counts) sum += values[item] * std::min(count, supply[item]);
  return sum;
}

std::vector<Piece> Pattern::pieces_within(std::vector<int> supply) const {
  std::vector<Piece> within;
  for (const Piece& piece : pieces) {
    if (supply[piece.item]-- > 0) within.push_back(piece);
  }
  return within;
}

bool PatternPool::add(const SharedPattern& pattern) {
  const auto [entry, is_new] = index_.try_emplace(pattern->key, patterns_.size());
  if (!is_new && patterns_[entry->second]->credit >= pattern->credit) return false;
  if (is_new) patterns_.emplace_back();
  patterns_[entry->second] = pattern;
  return true;
}

std::vector<SharedPattern> PatternPool::best(std::size_t count, std::span<const double> values,
                                             std::span<const int> supply) const {
  std::vector<std::pair<double, std::size_t>> ranks;
  ranks.reserve(patterns_.size());
  for (std::size_t i = 0; i < patterns_.size(); ++i) ranks.emplace_back(-patterns_[i]->value(values, supply), i);
  const auto end = ranks.begin() + static_cast<std::ptrdiff_t>(std::min(count, ranks.size()));
  std::ranges::partial_sort(ranks, end);
  std::vector<SharedPattern> found;
  std::transform(ranks.begin(), end, std::back_inserter(found),
                 [&](const auto& rank) { return patterns_[rank.second]; });
  return found;
}

void PatternPool::keep_best(std::size_t count, std::span<const double> values, std::span<const int> supply) {
  const std::vector<SharedPattern> kept = best(count, values, supply);
  *this = {};
  for (const SharedPattern& pattern : kept) add(pattern);
}

}  // namespace nestwright::nesting
