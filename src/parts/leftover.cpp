#include "parts/leftover.hpp"

#include <algorithm>

#include "geometry/envelope.hpp"
#include "geometry/polygon.hpp"
#include "parts/clipping.hpp"

namespace nestwright::parts {
namespace {

constexpr double kLeftoverGrid = 1000;  // steps in a mm

bool cuts_up_scrap(const Nest& nest) {
  const std::optional<Machine>& machine = nest.job.machine;
  return machine && (machine->scrap.crop || (!machine->is_router() && machine->scrap.spacing > 0));
}

// Round the parts with their margins, and round the kerfs that cut up the scrap, which may lie further out.
Box spent_box(const Nest& nest, std::size_t sheet) {
  const Margins& margins = nest.job.settings.margins;
  const Box used = used_box(nest, nest.sheets[sheet]);
  Box spent{used.low - Point{margins.left, margins.bottom}, used.high + Point{margins.right, margins.top}};
  if (sheet >= nest.plans.size() || !nest.job.machine) return spent;
  const double radius = nest.job.machine->kerf / 2;
  for (const Operation& operation : nest.plans[sheet].operations) {
    for (const Move& move : operation.moves) {
      if (operation.feature == Feature::kScrap && move.purpose != Purpose::kRapid) {
        spent.add(Box{move.to, move.to}.grown(radius));
      }
    }
  }
  return spent;
}

// What lies past a cut across the sheet, seen from the side at which the parts gather.
std::optional<Part> piece_past(const Nest& nest, const Sheet& sheet, const Box& spent, Gravity side) {
  const Part whole = shape_of(nest.job.stock[sheet.stock], sheet.width);
  // The window reaches 1 mm past the other three edges, so that none of its edges lies on one of the sheet's.
  Box window = Box{{}, sheet.size()}.grown(1);
  if (side == Gravity::kLeft) window.low.x = std::min(spent.high.x, sheet.width);
  if (side == Gravity::kBottom) window.low.y = std::min(spent.high.y, sheet.height);
  if (side == Gravity::kRight) window.high.x = std::max(spent.low.x, 0.0);
  if (side == Gravity::kTop) window.high.y = std::max(spent.low.y, 0.0);
  const std::vector<Contour> pieces = common_boundary(Contour::rectangle(window), whole, Region(contours_of(whole)));
  if (pieces.empty()) return std::nullopt;
  // An odd sheet may leave several pieces, and only the largest is kept.
  Part piece{"", std::ranges::max(pieces, {}, [](const Contour& each) { return std::abs(signed_area(each)); })};
  // Holes and defects stay with it if they lie wholly within it.
  const Region inside(piece.outline);
  for (const Contour& hole : whole.holes) {
    if (const Clipped clipped = clip(hole, inside, 1e-3); !clipped.lost && !clipped.kept.empty()) {
      piece.holes.push_back(hole);
    }
  }
  return at_origin(piece);
}

Ring grid_ring(const Contour& contour) {
  constexpr double kTolerance = 0.05;  // mm, which the next job's margin covers
  Ring ring;
  for (const Point corner : flattened(counter_clockwise(contour), kTolerance)) {
    ring.push_back(checked_to_grid(corner * kLeftoverGrid));
  }
  return ring;
}

Contour ring_contour(const Ring& ring) {
  std::vector<Point> corners;
  for (const GridPoint corner : ring) corners.push_back(to_point(corner) / kLeftoverGrid);
  return tidied(Contour::polygon(corners));
}

// Covers each part with the room round it, and each lead, which may reach further.
std::vector<Ring> spoilt_areas(const Nest& nest, std::size_t sheet) {
  constexpr double kSlack = 0.05;  // of a part's area, for an edge with few corners
  const NestSettings& settings = nest.job.settings;
  const double kerf = nest.job.machine ? nest.job.machine->kerf : 0;
  const double room = std::max({settings.spacing, 2 * kerf, 1.0});
  std::vector<std::vector<Ring>> covers(nest.job.orders.size());
  std::vector<Ring> rings;
  for (const Placement& placement : nest.sheets[sheet].placements) {
    std::vector<Ring>& cover = covers[placement.order];
    const Contour& outline = nest.job.orders[placement.order].part.outline;
    const Point origin = bounds(outline).low;
    if (cover.empty()) {
      const Transform onto_grid = Transform::scale(kLeftoverGrid, kLeftoverGrid) * Transform::move(-origin);
      cover = envelope(std::array{counter_clockwise(transformed(outline, onto_grid))}, room * kLeftoverGrid, kSlack);
    }
    for (const Ring& ring : cover) {
      rings.push_back(grid_ring(transformed(ring_contour(ring), placement.transform() * Transform::move(origin))));
    }
  }
  if (sheet >= nest.plans.size()) return rings;
  for (const Operation& operation : nest.plans[sheet].operations) {
    for (std::size_t i = 1; i < operation.moves.size(); ++i) {
      const Move& move = operation.moves[i];
      if (move.purpose != Purpose::kLead) continue;
      const Segment lead{operation.moves[i - 1].to, move.to, move.bulge};
      rings.push_back(grid_ring(Contour::rectangle(lead.bounds().grown(std::max(kerf, 0.1)))));
    }
  }
  return rings;
}

}  // namespace

Part at_origin(const Part& piece) { return transformed(piece, Transform::move(-bounds(piece.outline).low)); }

std::optional<Part> cropped_leftover(const Nest& nest, std::size_t sheet, double narrowest) {
  std::vector<Gravity> sides{nest.job.gravity()};
  if (!cuts_up_scrap(nest)) {
    sides.insert(sides.end(), {Gravity::kLeft, Gravity::kBottom, Gravity::kRight, Gravity::kTop});
  }
  const Box spent = spent_box(nest, sheet);
  std::optional<Part> best;
  for (const Gravity side : sides) {
    std::optional<Part> piece = piece_past(nest, nest.sheets[sheet], spent, side);
    if (!piece) continue;
    const Point size = bounds(piece->outline).size();
    if (std::min(size.x, size.y) >= narrowest && (!best || area(*piece) > area(*best))) best = std::move(piece);
  }
  return best;
}

std::vector<Part> true_leftovers(const Nest& nest, std::size_t sheet, double narrowest) {
  std::vector<Part> pieces;
  if (cuts_up_scrap(nest)) {
    if (std::optional<Part> piece = cropped_leftover(nest, sheet, narrowest)) pieces.push_back(std::move(*piece));
    return pieces;
  }
  const Part whole = shape_of(nest.job.stock[nest.sheets[sheet].stock], nest.sheets[sheet].width);
  std::vector<Ring> spoilt = spoilt_areas(nest, sheet);
  for (const Contour& hole : whole.holes) spoilt.push_back(grid_ring(hole));
  const std::vector<Ring> free = difference({grid_ring(whole.outline)}, spoilt);
  // To shrink and grow it again removes the webs between the parts. Sharp corners can grow past where they were.
  const double half = narrowest / 2 * kLeftoverGrid;
  const std::vector<Ring> wide = inset(inset(free, half), -half);
  const std::vector<Ring> rings = difference(wide, difference(wide, free));
  for (const Ring& ring : rings) {
    if (signed_area(ring) > 4 * half * half) pieces.push_back({"", ring_contour(ring)});
  }
  // A hole belongs to the smallest outline round it.
  std::ranges::sort(pieces, {}, [](const Part& piece) { return area(piece); });
  for (const Ring& ring : rings) {
    if (signed_area(ring) > -kLeftoverGrid * kLeftoverGrid) continue;
    const Contour hole = ring_contour(ring);
    const auto owner = std::ranges::find_if(pieces, [&](const Part& piece) {
      return bounds(piece.outline).holds(bounds(hole)) && encloses(piece.outline, hole.segment(0).at(0.5));
    });
    if (owner != pieces.end()) owner->holes.push_back(hole);
  }
  std::ranges::sort(pieces, std::greater{}, [](const Part& piece) { return area(piece); });
  std::ranges::transform(pieces, pieces.begin(), at_origin);
  return pieces;
}

}  // namespace nestwright::parts
