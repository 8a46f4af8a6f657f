#include "nesting/tables/distance_field.hpp"

#include <array>
#include <cassert>
#include <memory>

#include "nesting/tuning.hpp"

namespace nestwright::nesting {
namespace {

int cells_a_side(std::size_t edges) {
  int side = kTuning.tables.least_field_side;
  for (const std::size_t limit : kTuning.tables.field_doubles_above) side *= edges > limit ? 2 : 1;
  return side;
}

// Two numbers in a vector register. A choice between these needs no branch. In WebAssembly a choice between plain
// doubles does, and the processor cannot predict it.
using Pair [[gnu::vector_size(16)]] = double;
using WholePair [[gnu::vector_size(16)]] = std::int64_t;

Pair as_pair(Point p) { return Pair{p.x, p.y}; }

// In both lanes.
Pair dot_of(Pair a, Pair b) {
  const Pair product = a * b;
  return product + Pair{product[1], product[0]};
}

GridPoint whole(Point p) { return {static_cast<std::int64_t>(p.x), static_cast<std::int64_t>(p.y)}; }

// Inside and outside come from counting crossings, since the side of the nearest edge is wrong in thin slits. So that
// no path ever meets a corner exactly, points are taken as moved by (e, e * e) for a vanishing e (Edelsbrunner and
// Mucke's simulation of simplicity). This is the sign of cross(v, that move), for breaking ties.
bool nudge_is_left_of(GridPoint v) { return v.y != 0 ? v.y < 0 : v.x > 0; }

// Whether p, once moved so, is to the left of the line.
bool is_left(GridPoint from, GridPoint along, GridPoint p) {
  return cross(along, p - from) + static_cast<int>(nudge_is_left_of(along)) > 0;
}

// Whether the straight path from `start` to `end`, once moved so, crosses the edge.
bool path_crosses(GridPoint start, GridPoint end, GridPoint from, GridPoint along) {
  if (is_left(from, along, start) == is_left(from, along, end)) return false;
  const GridPoint path = end - start;
  const int tie = static_cast<int>(!nudge_is_left_of(path));
  return (cross(path, from - start) + tie > 0) != (cross(path, from + along - start) + tie > 0);
}

}  // namespace

DistanceField::DistanceField(const std::vector<Ring>& no_fit) {
  Box box{{}, {}};
  for (const Ring& ring : no_fit) {
    for (std::size_t i = 0; i < ring.size(); ++i) {
      const Point along = to_point(ring[(i + 1) % ring.size()] - ring[i]);
      if (along != Point{}) edges_.push_back({to_point(ring[i]), along, 1 / dot(along, along)});
      box.add(to_point(ring[i]));
    }
  }
  side_ = cells_a_side(edges_.size());
  const Point half_cell = box.size() * ((0.5 + kTuning.tables.field_border) / side_);
  cell_ = Point{std::floor(half_cell.x) + 1, std::floor(half_cell.y) + 1} * 2;
  cells_per_unit_ = {1 / cell_.x, 1 / cell_.y};
  origin_ = to_point(to_grid(box.centre() - cell_ * (side_ / 2.0)));
  cells_ = std::vector<std::atomic<const Cell*>>(static_cast<std::size_t>(side_) * side_);
}

DistanceField::~DistanceField() {
  for (const auto& cell : cells_) ::operator delete(const_cast<Cell*>(cell.load(std::memory_order_relaxed)));
}

std::size_t DistanceField::bytes() const {
  constexpr std::size_t kTypicalCell = 20;  // bytes; it is so few because most cells are never filled
  return sizeof(DistanceField) + edges_.capacity() * sizeof(Edge) + cells_.size() * kTypicalCell;
}

Contact DistanceField::contact(Point offset, double reach) const {
  const double u = (offset.x - origin_.x) * cells_per_unit_.x;
  const double v = (offset.y - origin_.y) * cells_per_unit_.y;
  if (u < 0 || v < 0 || u >= side_ || v >= side_) return kFarApart;
  const int column = static_cast<int>(u);
  const int row = static_cast<int>(v);
  const Cell* cell = cells_[row * side_ + column].load(std::memory_order_acquire);
  if (cell == nullptr) cell = fill(column, row);
  if (cell->least_gap > reach) return kFarApart;

  const std::uint32_t* numbers = cell->edges();
  const Pair point = as_pair(offset);
  Pair least{kInfinity, kInfinity};  // the square of the distance
  Pair shortest{};
  WholePair nearest{};
  for (std::uint32_t k = 0; k < cell->count; ++k) {
    // As Edge::way_from.
    const Edge& edge = edges_[numbers[k]];
    Pair share = dot_of(point - as_pair(edge.from), as_pair(edge.along)) * edge.inverse_square;
    share = share < 0.0 ? Pair{} : share;
    share = 1.0 < share ? Pair{1, 1} : share;
    const Pair way = as_pair(edge.from) + as_pair(edge.along) * share - point;
    const Pair square = dot_of(way, way);
    const auto is_nearer = square < least;
    shortest = is_nearer ? way : shortest;
    nearest = is_nearer ? WholePair{numbers[k], numbers[k]} : nearest;
    least = square < least ? square : least;
  }
  // The point is on the same side as the cell's centre, unless an odd count of edges lies between them.
  bool inside = cell->centre_inside;
  const GridPoint start = whole(centre(column, row));
  for (std::uint32_t k = 0; k < cell->crossing_count; ++k) {
    const Edge& edge = edges_[numbers[k]];
    inside = inside != path_crosses(start, whole(offset), whole(edge.from), whole(edge.along));
  }

  const double depth = std::sqrt(least[0]) * (2 * static_cast<int>(inside) - 1);
  // Within 10 grid units of the edge, the way to it is mostly rounding, and the edge's own normal is the better
  // direction.
  constexpr double kTooShortToPoint = 100;
  if (least[0] >= kTooShortToPoint) return {depth, Point{shortest[0], shortest[1]} * (1 / depth)};
  const Edge& edge = edges_[nearest[0]];
  return {depth, left_of(edge.along) * -std::sqrt(edge.inverse_square)};
}

// The numbers of the edges that can be the nearest somewhere in a cell. Distance to an edge is convex. So if its
// tangent plane at the centre lies above another edge's distance at all four corners, the edge is nowhere in the cell
// the nearest. The cell is taken two units larger, and distances one unit, for rounding.
std::vector<std::uint32_t> DistanceField::contenders(Point centre) const {
  const Point half = cell_ / 2 + Point{2, 2};
  const std::array<Point, 4> corners{half, -half, Point{half.x, -half.y}, Point{-half.x, half.y}};
  std::vector<double> squares(edges_.size());
  for (std::size_t i = 0; i < edges_.size(); ++i) {
    const Point way = edges_[i].way_from(centre);
    squares[i] = dot(way, way);
  }
  const double farthest = std::sqrt(std::ranges::min(squares)) + 2 * length(half);
  std::vector<std::uint32_t> numbers;
  numbers.reserve(edges_.size());
  for (std::uint32_t i = 0; i < edges_.size(); ++i) {
    if (squares[i] <= farthest * farthest) numbers.push_back(i);
  }

  const std::array probes{Point{}, corners[0], corners[1], corners[2], corners[3]};
  std::array<std::array<double, 4>, probes.size()> rivals{};
  for (std::size_t r = 0; r < probes.size(); ++r) {
    const Edge& rival = edges_[std::ranges::min(numbers, {}, [&](std::uint32_t i) {
      const Point way = edges_[i].way_from(centre + probes[r]);
      return dot(way, way);
    })];
    for (std::size_t k = 0; k < 4; ++k) rivals[r][k] = length(rival.way_from(centre + corners[k]));
  }
  std::erase_if(numbers, [&](std::uint32_t i) {
    const double at_centre = std::sqrt(squares[i]);
    if (at_centre < 1) return false;
    const Point slope = edges_[i].way_from(centre) / -at_centre;
    return std::ranges::any_of(rivals, [&](const std::array<double, 4>& rival) {
      for (std::size_t k = 0; k < 4; ++k) {
        if (at_centre + dot(slope, corners[k]) <= rival[k] + 1) return false;
      }
      return true;
    });
  });
  return numbers;
}

// For assertions: whether trying every edge finds none nearer than the listed ones, at two points of the cell.
bool DistanceField::lists_the_nearest(const std::vector<std::uint32_t>& numbers, Point centre) const {
  for (const Point probe : {centre + cell_ * 0.45, centre + Point{-0.3 * cell_.x, 0.1 * cell_.y}}) {
    double listed = kInfinity;
    for (const std::uint32_t i : numbers) listed = std::min(listed, length(edges_[i].way_from(probe)));
    if (std::ranges::any_of(edges_, [&](const Edge& edge) { return length(edge.way_from(probe)) < listed - 1; })) {
      return false;
    }
  }
  return true;
}

// Makes a cell. Two threads may make the same one at once, and then the later one drops its own, which is equal.
const DistanceField::Cell* DistanceField::fill(int column, int row) const {
  const Point middle = centre(column, row);
  bool inside = false;
  for (const Edge& edge : edges_) {
    if ((edge.from.y > middle.y) != (edge.from.y + edge.along.y > middle.y)) {
      inside = inside != (is_left(whole(edge.from), whole(edge.along), whole(middle)) == (edge.along.y > 0));
    }
  }
  std::vector<std::uint32_t> numbers = edges_.empty() ? std::vector<std::uint32_t>{} : contenders(middle);
  assert(lists_the_nearest(numbers, middle));
  const Point half = cell_ / 2 + Point{2, 2};
  const auto least_distance = [&](std::uint32_t i) {  // from the tangent plane again
    const Point way = edges_[i].way_from(middle);
    return length(way) - (std::abs(way.x) * half.x + std::abs(way.y) * half.y) / std::max(length(way), 1.0) - 1;
  };
  const auto others =
      std::stable_partition(numbers.begin(), numbers.end(), [&](auto i) { return least_distance(i) <= 0; });
  // The gap is made a little smaller, so that rounding it to a float cannot make it too large.
  double least_gap = inside ? 0 : kInfinity;
  for (const std::uint32_t i : numbers) least_gap = std::min(least_gap, least_distance(i) * 0.999);

  auto* cell = new (::operator new(sizeof(Cell) + numbers.size() * sizeof(std::uint32_t)))
      Cell{static_cast<float>(least_gap), static_cast<std::uint32_t>(others - numbers.begin()),
           static_cast<std::uint32_t>(numbers.size()), inside};
  std::uninitialized_copy(numbers.begin(), numbers.end(), reinterpret_cast<std::uint32_t*>(cell + 1));
  const Cell* earlier = nullptr;
  if (cells_[row * side_ + column].compare_exchange_strong(earlier, cell, std::memory_order_acq_rel)) return cell;
  ::operator delete(cell);
  return earlier;
}

}  // namespace nestwright::nesting
