#include "nesting/placing/slabs.hpp"

#include <bit>
#include <cassert>
#include <memory_resource>

#include "nesting/tuning.hpp"

namespace nestwright::nesting {
namespace {

// Grid units by which spans may overlap, so that rounding cannot spoil an exact fit. It is well under kTouching.
constexpr double kSpanPlay = 2;

struct Crossing {
  double y;
  int winding;
};

// What the edges of a shape leave in one slab.
struct SlabTrace {
  std::pmr::vector<Span> spans;          // the range of Y of each edge within the slab
  std::pmr::vector<Crossing> crossings;  // of the slab's middle line
};

// X is in slabs. An edge that only touches a slab leaves nothing in it.
void trace_edge(Point from, Point to, std::vector<SlabTrace>& traces) {
  const int winding = from.x < to.x ? 1 : -1;
  if (winding < 0) std::swap(from, to);
  const auto y_at = [&](double x) {
    return x <= from.x ? from.y : x >= to.x ? to.y : from.y + (to.y - from.y) * (x - from.x) / (to.x - from.x);
  };
  for (int slab = std::max(0, static_cast<int>(from.x)); slab < to.x && slab < std::ssize(traces); ++slab) {
    const double left = y_at(slab);
    const double right = y_at(slab + 1);
    traces[slab].spans.push_back({std::min(left, right), std::max(left, right)});
    const double middle = slab + 0.5;
    if (from.x <= middle && middle < to.x) traces[slab].crossings.push_back({y_at(middle), winding});
  }
}

// A level line across a slab meets material only if it meets an edge, or if its middle is inside.
void find_covered(SlabTrace& trace, std::vector<Span>& joined) {
  std::ranges::sort(trace.crossings, {}, [](const Crossing& each) { return std::pair(each.y, each.winding); });
  int winding = 0;
  for (std::size_t i = 0; i + 1 < trace.crossings.size(); ++i) {
    winding += trace.crossings[i].winding;
    if (winding > 0) trace.spans.push_back({trace.crossings[i].y, trace.crossings[i + 1].y});
  }
  std::ranges::sort(trace.spans, {}, &Span::low);
  joined.clear();
  for (const Span& span : trace.spans) {
    const Span whole{std::floor(span.low), std::ceil(span.high)};
    if (joined.empty() || whole.low > joined.back().high) joined.push_back(whole);
    joined.back().high = std::max(joined.back().high, whole.high);
  }
}

}  // namespace

SlabShape slab_shape(const PoseLibrary& library, const Cluster& cluster, double width, double lead) {
  SlabShape made;
  for (const Member& member : cluster) made.box.add(library.poses[member.pose].box.moved(member.offset));
  const auto slabs = static_cast<int>(std::ceil((lead + made.box.size().x) / width));
  std::pmr::monotonic_buffer_resource memory;  // the many short lists would else take most of the time
  std::vector<SlabTrace> traces;
  traces.reserve(slabs);
  for (int slab = 0; slab < slabs; ++slab) {
    traces.push_back({std::pmr::vector<Span>(&memory), std::pmr::vector<Crossing>(&memory)});
  }
  for (const Member& member : cluster) {
    const Pose& pose = library.poses[member.pose];
    const auto in_slabs = [&](GridPoint corner) {
      const Point at = to_point(to_grid(turned_by(pose.axis, to_point(corner)))) + member.offset;
      return Point{(at.x - made.box.low.x + lead) / width, at.y};
    };
    const auto trace = [&](const Ring& ring) {
      for (std::size_t i = 0; i < ring.size(); ++i) {
        trace_edge(in_slabs(ring[i]), in_slabs(ring[(i + 1) % ring.size()]), traces);
      }
    };
    trace(library.shapes[pose.shape].outline);
    std::ranges::for_each(library.shapes[pose.shape].holes, trace);
  }
  // Slabs whose numbers end in more zero bits come first, so that the first few are spread over the whole shape.
  std::vector<Span> covered;
  for (int stride = static_cast<int>(std::bit_floor(traces.size())); stride > 0; stride /= 2) {
    for (int slab = stride - 1; slab < slabs; slab += 2 * stride) {
      find_covered(traces[slab], covered);
      for (const Span& span : covered) {
        // Rounding can put a turned corner a unit outside the box.
        made.entries.push_back({slab, {std::max(span.low, made.box.low.y), std::min(span.high, made.box.high.y)}});
      }
    }
  }
  assert(!made.entries.empty());
  std::iter_swap(made.entries.begin(),
                 std::ranges::max_element(made.entries, {}, [](const auto& entry) { return entry.span.length(); }));
  return made;
}

void SlabSheet::reach(std::size_t slabs) {
  if (slabs > slabs_.size()) slabs_.resize(slabs, {{{0, size_.y}}, size_.y});
}

// Raises the shape until each of its spans in turn lies in a free one, and goes round until none has moved it.
std::optional<double> SlabSheet::lowest(const SlabShape& shape, int first) {
  work_ += kTuning.cost.visit;
  const SlabShape::Entry& longest = shape.entries.front();
  if (slabs_[first + longest.slab].longest + kSpanPlay < longest.span.length()) return std::nullopt;
  double y = -shape.box.low.y;
  const std::size_t count = shape.entries.size();
  for (std::size_t i = 0, settled = 0; settled < count; i = i + 1 < count ? i + 1 : 0, ++settled) {
    const auto& [slab, span] = shape.entries[i];
    const std::vector<Span>& free = slabs_[first + slab].free;
    const auto room = std::ranges::find_if(free, [&, own = span](const Span& each) {
      return each.high + kSpanPlay >= std::max(y + own.high, each.low + own.length());
    });
    work_ += kTuning.cost.span + kTuning.cost.visit * (room - free.begin());
    if (room == free.end()) return std::nullopt;
    if (room->low - span.low <= y + kSpanPlay) continue;
    y = room->low - span.low;
    settled = 0;
  }
  return y;
}

std::optional<Point> SlabSheet::find(const SlabShape& shape, int& first) {
  constexpr double kEndless = 1 << 30;
  const auto last =
      static_cast<int>(std::min(std::floor((size_.x + kSpanPlay - shape.box.size().x) / width_), kEndless));
  const int slabs = static_cast<int>(std::ceil(shape.box.size().x / width_));
  const int stride = 1 + slabs / kTuning.slabs.steps_per_shape;
  if (shape.box.size().y > size_.y + kSpanPlay) return std::nullopt;
  // Slabs before `first` have no room, so after a long step the place is sought back to there.
  for (int slab = first; first <= last; slab = std::min(slab + stride, last)) {
    reach(slab + slabs);
    if (!lowest(shape, slab)) {
      first = slab + 1;
      continue;
    }
    for (;; ++first) {
      if (const std::optional<double> y = lowest(shape, first)) return Point{first * width_ - shape.box.low.x, *y};
    }
  }
  return std::nullopt;
}

void SlabSheet::take(const SlabShape& shape, Point at) {
  const auto first = static_cast<int>(std::floor((at.x + shape.box.low.x) / width_));
  for (const auto& [slab, span] : shape.entries) {
    if (first + slab < 0 || (first + slab) * width_ > size_.x + kSpanPlay) continue;
    reach(first + slab + 1);
    auto& [free, longest] = slabs_[first + slab];
    const Span taken{at.y + span.low, at.y + span.high};
    auto begin = std::ranges::find_if(free, [&](const Span& each) { return each.high > taken.low; });
    const auto end = std::find_if(begin, free.end(), [&](const Span& each) { return each.low >= taken.high; });
    if (begin == end) continue;
    const Span below{begin->low, taken.low};
    const Span above{taken.high, std::prev(end)->high};
    begin = free.erase(begin, end);
    if (above.length() > kSpanPlay) begin = free.insert(begin, above);
    if (below.length() > kSpanPlay) free.insert(begin, below);
    longest = 0;
    for (const Span& each : free) longest = std::max(longest, each.length());
    work_ += kTuning.cost.span * (2 + std::ssize(free) / 2);
  }
}

}  // namespace nestwright::nesting
