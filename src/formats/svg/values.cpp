#include "formats/svg/values.hpp"

#include <fmt/format.h>

#include "geometry/trigonometry.hpp"
#include "model/leading_number.hpp"
#include "model/text.hpp"
#include "model/units.hpp"
#include "nestwright/model/error.hpp"

namespace nestwright::formats::svg {
namespace {

// One function of SVG or CSS, by its name in lower case. Angles are in degrees. Nothing if the name is not known, or
// the count of values does not suit it.
std::optional<Transform> named_transform(const std::string& name, const std::vector<double>& v) {
  const std::size_t count = v.size();
  if (name == "matrix" && count == 6) return Transform{{v[0], v[1]}, {v[2], v[3]}, {v[4], v[5]}};
  if (name == "translate" && (count == 1 || count == 2)) return Transform::move({v[0], count == 2 ? v[1] : 0});
  if (name == "scale" && (count == 1 || count == 2)) return Transform::scale(v[0], v.back());
  if (name == "rotate" && count == 3) {
    return Transform::move({v[1], v[2]}) * Transform::turn(v[0]) * Transform::move({-v[1], -v[2]});
  }
  if (count != 1) return std::nullopt;
  if (name == "rotate") return Transform::turn(v[0]);
  if (name == "skewx") return Transform{{1, 0}, {trig::tan(to_radians(v[0])), 1}, {}};
  if (name == "skewy") return Transform{{1, trig::tan(to_radians(v[0]))}, {0, 1}, {}};
  if (name == "translatex" || name == "translatey") {
    return Transform::move(name.back() == 'x' ? Point{v[0], 0} : Point{0, v[0]});
  }
  if (name == "scalex" || name == "scaley") {
    return name.back() == 'x' ? Transform::scale(v[0], 1) : Transform::scale(1, v[0]);
  }
  return std::nullopt;
}

}  // namespace

void Tokens::skip() { rest_.remove_prefix(std::min(rest_.find_first_not_of(" ,\t\r\n\f"), rest_.size())); }

void Tokens::refuse(std::string_view wanted) const {
  throw Error(done() ? fmt::format("it ends where {} should follow", wanted)
                     : fmt::format("\"{:.20}\" stands where {} should be", printable(rest_), wanted));
}

bool Tokens::at_number() const {
  return !done() && std::string_view("0123456789+-.").find(rest_.front()) != std::string_view::npos;
}

// Numbers need no separator where a sign or a second point starts the next, as in "1-2.5.5".
double Tokens::number() {
  double value = 0;
  const std::size_t plus = rest_.starts_with('+') ? 1 : 0;
  const std::size_t size = leading_number(rest_.substr(plus), value);
  if (size == 0 || !std::isfinite(value)) refuse("a finite number");
  rest_.remove_prefix(plus + size);
  skip();
  return value;
}

Point Tokens::point() {
  const double x = number();
  return {x, number()};
}

char Tokens::letter() {
  const char letter = rest_.front();
  rest_.remove_prefix(1);
  skip();
  return letter;
}

bool Tokens::flag() {
  if (!rest_.starts_with('0') && !rest_.starts_with('1')) refuse("0 or 1");
  return letter() == '1';
}

std::vector<double> numbers_in(std::string_view text) {
  std::vector<double> numbers;
  for (Tokens tokens(text); !tokens.done();) {
    numbers.push_back(tokens.number());
    const std::size_t unit = tokens.rest().starts_with("px") ? 2 : tokens.rest().starts_with("deg") ? 3 : 0;
    tokens = Tokens(tokens.rest().substr(unit));
  }
  return numbers;
}

std::optional<Length> parse_svg_length(std::string_view text) {
  constexpr double kFontPixels = 16;  // the usual size of a browser's font, since the file's own is not read
  const std::string lower = lower_case(trimmed(text));
  if (lower.empty() || lower == "auto" || lower == "null" || lower == "none") return std::nullopt;
  const std::size_t digits = lower.find_last_of("0123456789.") + 1;
  const std::string_view unit = trimmed(std::string_view(lower).substr(digits));
  if (const std::optional<double> value = parse_number(lower.substr(0, digits))) {
    if (unit.empty() || unit == "px") return Length{*value};
    if (unit == "em" || unit == "ex") return Length{*value * (unit == "em" ? kFontPixels : kFontPixels / 2)};
    if (unit == "%") return Length{*value / 100, 0, true};
    if (const auto mm = unit == "pc" ? kMmPerInch / 6 : unit == "q" ? 0.25 : parse_unit(unit)) {
      return Length{*value, *mm};
    }
  }
  throw Error(fmt::format("\"{}\" is not a finite length", printable(text)));
}

Transform parse_transform(std::string_view text) {
  Transform all;
  for (const std::string_view call : split(text, ')')) {
    const std::string_view rest = Tokens(call).rest();
    if (rest.empty() || trimmed(rest) == "none") continue;
    const std::size_t open = rest.find('(');
    const auto next = open == std::string_view::npos ? std::nullopt
                                                     : named_transform(lower_case(trimmed(rest.substr(0, open))),
                                                                       numbers_in(rest.substr(open + 1)));
    if (!next) throw Error(fmt::format("\"{})\" is not a transform", printable(rest)));
    all = all * *next;
  }
  return all;
}

std::optional<Box> parse_view_box(std::string_view text) {
  const std::vector<double> v = numbers_in(text);
  if (v.empty()) return std::nullopt;
  if (v.size() != 4 || v[2] <= 0 || v[3] <= 0) {
    throw Error(fmt::format("the viewBox \"{}\" is not a corner, a width and a height", printable(text)));
  }
  return Box{{v[0], v[1]}, {v[0] + v[2], v[1] + v[3]}};
}

// By default the scale is the same both ways, the whole view box is shown, and it is centred.
Transform view_transform(const Box& view, Point size, std::string_view aspect) {
  const auto says = [&](std::string_view word) { return aspect.find(word) != std::string_view::npos; };
  Point scale{size.x / view.size().x, size.y / view.size().y};
  if (!says("none")) scale.x = scale.y = says("slice") ? std::max(scale.x, scale.y) : std::min(scale.x, scale.y);
  const auto share = [&](std::string_view least, std::string_view most) {
    return says(least) ? 0 : says(most) ? 1 : 0.5;
  };
  const Point offset{(size.x - view.size().x * scale.x) * share("xMin", "xMax"),
                     (size.y - view.size().y * scale.y) * share("YMin", "YMax")};
  return Transform::move(offset) * Transform::scale(scale.x, scale.y) * Transform::move(-view.low);
}

}  // namespace nestwright::formats::svg
