// Builds the tree top down, splitting each node along the axis on which its boxes' centres spread most.
#include "geometry/box_tree.hpp"

namespace nestwright {

BoxTree::BoxTree(std::span<const Box> boxes) {
  items_.reserve(boxes.size());
  for (const Box& box : boxes) items_.push_back({box, items_.size()});
  build(0, 0, items_.size());
}

void BoxTree::build(std::size_t node, std::size_t begin, std::size_t end) {
  const std::span<Item> items = std::span(items_).subspan(begin, end - begin);
  if (items.size() <= kLeaf) {
    // Each standard library leaves them in an order of its own, which would reach the callers.
    std::ranges::sort(items, {}, &Item::index);
    return;
  }
  Box all;
  Box centres;
  for (const Item& item : items) {
    all.add(item.box);
    centres.add(item.box.centre());
  }
  if (nodes_.size() <= node) nodes_.resize(node + 1);
  nodes_[node] = all;
  const auto axis = centres.size().x >= centres.size().y ? &Point::x : &Point::y;
  const std::size_t middle = (begin + end) / 2;
  std::ranges::nth_element(
      items, items.begin() + static_cast<std::ptrdiff_t>(middle - begin), {},
      [axis](const Item& item) { return std::pair(item.box.low.*axis + item.box.high.*axis, item.index); });
  build(2 * node + 1, begin, middle);
  build(2 * node + 2, middle, end);
}

}  // namespace nestwright
