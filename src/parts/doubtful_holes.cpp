#include "parts/doubtful_holes.hpp"

#include <algorithm>
#include <map>

#include "geometry/box_tree.hpp"
#include "model/text.hpp"
#include "parts/remedies.hpp"

namespace nestwright::parts {
namespace {

constexpr double kTallestLetter = 80;  // mm

double extent_of(const Box& box) { return std::max(box.size().x, box.size().y); }

// It has one or two islands with no holes of their own. A ring round a disc has a warning of its own.
bool has_counters(const Loop& hole, const std::vector<Loop>& loops) {
  return !hole.children.empty() && hole.children.size() <= 2 && !as_circle(hole.stroke.contour) &&
         std::ranges::all_of(hole.children, [&](std::size_t i) { return loops[i].children.empty(); });
}

}  // namespace

void warn_of_other_colours(const std::vector<Loop>& loops, const std::deque<Style>& styles, Diagnostics& diagnostics) {
  std::map<Pen, std::vector<const Stroke*>> by_pen;
  for (const Loop& loop : loops) {
    if (loop.depth % 2 == 0 || !loop.parent) continue;
    const Style& style = *loop.stroke.style;
    const bool is_white_fill = style.fill_only && style.pen.colour == kWhite;  // which is how a hole is painted
    if (style.is_stated() || is_white_fill || style.pen.colour == loops[*loop.parent].stroke.style->pen.colour) {
      continue;
    }
    by_pen[style.pen].push_back(&loop.stroke);
  }
  report_each(
      "colour_cut", by_pen,
      [&](const auto& entry) {
        const auto& [pen, strokes] = entry;
        DiagnosticDetails details = propose_rule(*strokes.front()->style, Role::kEngrave, styles, "engraves them");
        for (const Stroke* stroke : strokes) details.at.push_back(stroke->contour.vertices.front().at);
        return std::pair(fmt::format("{} in {}, which is not the colour of the outline, will be cut through",
                                     counted(strokes.size(), "closed contour"), colour_text(pen.colour)),
                         details);
      },
      diagnostics);
}

void warn_of_lettering(const std::vector<Loop>& loops, const std::deque<Style>& styles, Diagnostics& diagnostics) {
  std::vector<const Loop*> small;
  std::vector<Box> boxes;
  for (const Loop& loop : loops) {
    const Box box = bounds(loop.stroke.contour);
    if (loop.depth % 2 == 0 || extent_of(box) > kTallestLetter || as_circle(loop.stroke.contour)) continue;
    small.push_back(&loop);
    boxes.push_back(box);
  }
  const BoxTree tree(boxes);
  std::vector<Point> places;
  const Style* style = nullptr;
  for (std::size_t i = 0; i < small.size(); ++i) {
    if (!has_counters(*small[i], loops) || small[i]->stroke.style->source == RoleSource::kRule) continue;
    const double size = extent_of(boxes[i]);
    bool has_neighbour = false;
    tree.search(boxes[i].grown(size / 2), [&](std::size_t j) {
      has_neighbour = has_neighbour || (j != i && extent_of(boxes[j]) > size / 2 && extent_of(boxes[j]) < 2 * size);
    });
    if (!has_neighbour) continue;
    places.push_back(boxes[i].centre());
    style = small[i]->stroke.style;
  }
  if (style == nullptr) return;
  const bool is_outline_alike = std::ranges::any_of(
      loops, [&](const Loop& loop) { return loop.depth == 0 && loop.stroke.style->pen == style->pen; });
  DiagnosticDetails details = is_outline_alike
                                  ? DiagnosticDetails{.advice = "to engrave it, put it on a layer named Engrave"}
                                  : propose_rule(*style, Role::kEngrave, styles, "engraves it");
  details.at = places;
  diagnostics.push_back(
      diagnostic("lettering_cut",
                 "what looks like lettering will be cut through, and the centres of its letters will fall out, at " +
                     places_text(places),
                 std::move(details)));
}

}  // namespace nestwright::parts
