// The commands, and the handling of arcs whose radii are zero or too small, follow SVG 1.1, section 8.3 and appendix
// F.6.
#include "formats/svg/path.hpp"

#include <utility>

#include "formats/svg/values.hpp"
#include "geometry/trigonometry.hpp"

namespace nestwright::formats::svg {

// `placed` is in mm, and `to` is its end in user units.
void Path::extend(const Contour& placed, Point to) {
  for (const Segment& segment : placed.segments()) open_.append(segment);
  at_ = to;
}

void Path::move(Point to) {
  if (open_.vertices.size() > 1) finished_.push_back(std::move(open_));
  open_ = {};
  start_ = at_ = to;
}

void Path::line(Point to) { extend(canvas_.placed(Contour{{{at_}, {to}}}, transform_), to); }

void Path::curve(const Bezier& curve) { extend(canvas_.placed({&curve, 1}, transform_), curve.back().at); }

// Seen in axes that make the ellipse a unit circle, the chord alone gives the sweep.
void Path::arc(Point radii, double degrees, bool large, bool positive, Point to) {
  constexpr double kNearlyHalf = 1 - 1e-9;  // rounding must not turn a half circle into a slightly smaller arc
  if (to == at_) return;
  if (radii.x == 0 || radii.y == 0) {
    line(to);
    return;
  }
  radii = {std::abs(radii.x), std::abs(radii.y)};
  const Point chord = (Transform::scale(1 / radii.x, 1 / radii.y) * Transform::turn(-degrees)).vector(to - at_);
  const double half_chord = length(chord) / 2;
  const double short_sweep = half_chord > kNearlyHalf ? kPi : 2 * trig::asin(half_chord);
  const double sweep = (large ? 2 * kPi - short_sweep : short_sweep) * (positive ? 1 : -1);
  const double radius = std::max(half_chord, 1.0);  // radii that are too small grow
  const double heading = angle_of(chord) - sweep / 2 + (positive ? -kPi / 2 : kPi / 2);
  Contour round = Contour::arc(direction(heading) * -radius, radius, heading, sweep);
  round.vertices.back().at = chord;
  const Transform axes = Transform::move(at_) * Transform::turn(degrees) * Transform::scale(radii.x, radii.y);
  extend(canvas_.placed(round, transform_ * axes), to);
}

// A command that follows goes on from the start of the subpath that was closed.
void Path::close() {
  if (!open_.vertices.empty()) {
    if (distance(open_.vertices.front().at, open_.vertices.back().at) > kSamePlace) line(start_);
    open_ = Contour::chain(open_.segments(), true);
  }
  move(start_);
}

void Path::follow(std::string_view data) {
  Tokens tokens(data);
  char command = 0;
  char smooth = 0;  // the command that would mirror `control`
  Point control;
  while (!tokens.done()) {
    const Tokens before = tokens;
    // Numbers with no letter before them repeat the last command, except that after a move they are lines.
    if (!tokens.at_number()) {
      command = tokens.letter();
    } else if (command == 'M' || command == 'm') {
      command = command == 'M' ? 'L' : 'l';
    } else if (command == 'Z' || command == 'z') {
      command = 0;
    }
    const bool relative = command >= 'a';
    const Point base = relative ? at_ : Point{};
    const char kind = relative ? static_cast<char>(command - 'a' + 'A') : command;
    // S and T mirror the last control point only if they follow a curve of their own kind.
    const Point mirrored = std::exchange(smooth, 0) == kind ? at_ * 2 - control : at_;
    switch (kind) {
      case 'M':
        move(base + tokens.point());
        break;
      case 'L':
        line(base + tokens.point());
        break;
      case 'H':
        line({base.x + tokens.number(), at_.y});
        break;
      case 'V':
        line({at_.x, base.y + tokens.number()});
        break;
      case 'C':
      case 'S': {
        const Point first = kind == 'C' ? base + tokens.point() : mirrored;
        control = base + tokens.point();
        curve({{at_}, {first}, {control}, {base + tokens.point()}});
        smooth = 'S';
        break;
      }
      case 'Q':
      case 'T':
        control = kind == 'Q' ? base + tokens.point() : mirrored;
        curve({{at_}, {control}, {base + tokens.point()}});
        smooth = 'T';
        break;
      case 'A': {
        const Point radii = tokens.point();
        const double degrees = tokens.number();
        const bool large = tokens.flag();
        const bool positive = tokens.flag();
        arc(radii, degrees, large, positive, base + tokens.point());
        break;
      }
      case 'Z':
        close();
        break;
      default:
        before.refuse("a path command");
    }
  }
}

std::vector<Contour> Path::contours() && {
  move({});
  return std::move(finished_);
}

}  // namespace nestwright::formats::svg
