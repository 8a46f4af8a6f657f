// Curves are split wherever they meet a boundary, so that the middle of each piece tells whether it is kept.
#include "formats/svg/areas.hpp"

#include <algorithm>
#include <array>
#include <functional>
#include <set>

namespace nestwright::formats::svg {
namespace {

constexpr double kMeeting = 1e-3;  // mm; curves that are nearer than this meet

// Adds the runs of the contour's pieces that pass the test. Returns whether it added the contour whole.
template <class Test>
bool add_kept(const Contour& contour, const Region& boundary, Test& is_kept, std::vector<Contour>& kept) {
  if (contour.vertices.size() < 2) return true;
  std::vector<Contour> runs(1);
  for (const Segment& segment : contour.segments()) {
    if (segment.from == segment.to) continue;
    for (const Segment& piece : boundary.split(segment)) {
      if (is_kept(piece)) {
        runs.back().append(piece);
      } else if (runs.size() == 1 || !runs.back().vertices.empty()) {
        runs.emplace_back();
      }
    }
  }
  if (runs.size() == 1) {
    kept.push_back(contour);
    return true;
  }
  for (const Contour& run : runs) {
    if (Contour tidy = tidied(run); tidy.vertices.size() > 1) kept.push_back(std::move(tidy));
  }
  return false;
}

// Tells the pieces that have the inside on just one side. Of two that coincide, it passes only the first.
class EdgeTest {
 public:
  explicit EdgeTest(std::function<bool(Point)> inside) : inside_(std::move(inside)) {}

  bool operator()(const Segment& piece) {
    constexpr double kAside = 1e-4;  // mm
    const Point middle = piece.at(0.5);
    const Point aside = left_of(piece.tangent(0.5)) * kAside;
    return inside_(middle + aside) != inside_(middle - aside) &&
           passed_.emplace(std::round(middle.x / kAside), std::round(middle.y / kAside)).second;
  }

 private:
  std::function<bool(Point)> inside_;
  std::set<std::pair<double, double>> passed_;
};

// Joins the runs of an area's edge end to end, into closed contours.
std::vector<Contour> joined(std::vector<Contour> runs) {
  std::vector<Box> ends;
  for (const Contour& run : runs) {
    for (const Point end : {run.vertices.front().at, run.vertices.back().at}) ends.push_back({end, end});
  }
  const BoxTree tree(ends);
  std::vector<bool> taken(runs.size());
  std::vector<Contour> loops;
  for (std::size_t first = 0; first < runs.size(); ++first) {
    if (taken[first]) continue;
    taken[first] = true;
    Contour& loop = loops.emplace_back(runs[first]);
    while (!loop.closed && distance(loop.vertices.back().at, loop.vertices.front().at) > kMeeting) {
      std::size_t next = ends.size();
      tree.search(Box::around(loop.vertices.back().at, kMeeting), [&](std::size_t i) {
        if (!taken[i / 2] && !runs[i / 2].closed) next = std::min(next, i);
      });
      if (next == ends.size()) break;
      taken[next / 2] = true;
      for (const Segment& segment : (next % 2 == 0 ? runs[next / 2] : reversed(runs[next / 2])).segments()) {
        loop.append(segment);
      }
    }
    if (!loop.closed && distance(loop.vertices.back().at, loop.vertices.front().at) <= kMeeting) {
      loop = tidied(Contour::chain(loop.segments(), true));
    }
  }
  std::erase_if(loops, [](const Contour& loop) { return loop.vertices.size() < 2; });
  return loops;
}

std::vector<Contour> all_closed(std::vector<Contour> contours) {
  for (Contour& contour : contours) contour.closed = true;
  return contours;
}

std::vector<Contour> edges_of(const std::vector<Area>& shapes) {
  std::vector<Contour> edges;
  for (const Area& shape : shapes) std::ranges::copy(shape.contours(), std::back_inserter(edges));
  return edges;
}

}  // namespace

Area::Area(std::vector<Contour> contours, bool even_odd)
    : contours_(all_closed(std::move(contours))), region_(contours_), even_odd_(even_odd) {}

std::vector<Contour> without_overlaps(const Area& area) {
  EdgeTest is_edge([&](Point p) { return area.holds(p); });
  std::vector<Contour> kept;
  std::vector<Contour> on_edge;
  std::vector<const Contour*> within;
  for (const Contour& contour : area.contours()) {
    const std::size_t before = kept.size();
    add_kept(contour, area.region(), is_edge, kept);
    if (kept.size() > before) {
      on_edge.push_back(contour);
    } else if (contour.vertices.size() > 1) {
      within.push_back(&contour);
    }
  }
  const Region outer(within.empty() ? std::span<const Contour>() : on_edge);
  for (const Contour* contour : within) {
    const auto touches = [&](const Segment& segment) { return outer.distance(segment, kMeeting) < kMeeting; };
    if (std::ranges::none_of(contour->segments(), touches)) kept.push_back(*contour);
  }
  return joined(std::move(kept));
}

Clip::Clip(std::vector<Area> shapes) : shapes_(std::move(shapes)), edges_(edges_of(shapes_)), region_(edges_) {}

bool Clip::holds(Point p) const {
  SearchAllowance::spend(shapes_.size());
  return std::ranges::any_of(shapes_, [&](const Area& shape) { return shape.holds(p); });
}

bool Clip::trim_lines(std::vector<Contour>& lines) const {
  constexpr double kAlongEdge = 0.1;  // mm; programs clip to the page or the artwork, and round where that lies
  const auto is_shown = [&](const Segment& piece) {
    return holds(piece.at(0.5)) || std::ranges::all_of(std::array{0.0, 0.5, 1.0}, [&](double share) {
             return region_.distance(piece.at(share), kAlongEdge) < kAlongEdge;
           });
  };
  std::vector<Contour> kept;
  bool whole = true;
  for (const Contour& line : lines) whole = add_kept(line, region_, is_shown, kept) && whole;
  lines = std::move(kept);
  return !whole;
}

// The edge of what two areas have in common is made of pieces of their own edges.
bool Clip::trim_fill(std::vector<Contour>& contours, bool even_odd) const {
  const Area fill(contours, even_odd);
  std::vector<Contour> all = fill.contours();
  std::vector<Contour> shown = all;
  const bool own_edge_is_hidden = trim_lines(shown);
  std::vector<Contour> added;
  const auto is_new_edge = [&](const Segment& piece) {
    constexpr double kNew = 0.1;  // mm from the fill's own edge
    return fill.holds(piece.at(0.5)) && fill.region().distance(piece.at(0.5), kNew) >= kNew;
  };
  for (const Contour& edge : edges_) add_kept(edge, fill.region(), is_new_edge, added);
  if (!own_edge_is_hidden && added.empty()) return false;
  std::ranges::copy(edges_, std::back_inserter(all));
  const Region boundary(all);
  EdgeTest is_edge([&](Point p) { return fill.holds(p) && holds(p); });
  std::vector<Contour> runs;
  for (const Contour& contour : all) add_kept(contour, boundary, is_edge, runs);
  contours = joined(std::move(runs));
  return true;
}

}  // namespace nestwright::formats::svg
