// The names of the classes and the numbers of the rules are those of the annex.
#include "formats/paper/bidi.hpp"

#include <utf8proc.h>

#include <algorithm>
#include <cstdint>
#include <numeric>

namespace nestwright::formats {
namespace {

enum class Bidi : std::uint8_t { kL, kR, kAL, kEN, kES, kET, kAN, kCS, kNSM, kNeutral };

Bidi bidi_class(char32_t character) {
  switch (utf8proc_get_property(character)->bidi_class) {
    case UTF8PROC_BIDI_CLASS_L:
      return Bidi::kL;
    case UTF8PROC_BIDI_CLASS_R:
      return Bidi::kR;
    case UTF8PROC_BIDI_CLASS_AL:
      return Bidi::kAL;
    case UTF8PROC_BIDI_CLASS_EN:
      return Bidi::kEN;
    case UTF8PROC_BIDI_CLASS_ES:
      return Bidi::kES;
    case UTF8PROC_BIDI_CLASS_ET:
      return Bidi::kET;
    case UTF8PROC_BIDI_CLASS_AN:
      return Bidi::kAN;
    case UTF8PROC_BIDI_CLASS_CS:
      return Bidi::kCS;
    case UTF8PROC_BIDI_CLASS_NSM:
    case UTF8PROC_BIDI_CLASS_BN:
      return Bidi::kNSM;
    default:
      return Bidi::kNeutral;
  }
}

bool is_strong(Bidi each) { return each == Bidi::kL || each == Bidi::kR || each == Bidi::kAL; }

// W1 to W3: marks follow their letters, and digits after Arabic letters are Arabic numbers.
void resolve_marks_and_arabic(std::vector<Bidi>& classes, Bidi paragraph) {
  Bidi before = paragraph;
  Bidi strong = paragraph;
  for (Bidi& each : classes) {
    if (each == Bidi::kNSM) each = before;
    before = each;
    if (is_strong(each)) strong = each;
    if (each == Bidi::kEN && strong == Bidi::kAL) each = Bidi::kAN;
    if (each == Bidi::kAL) each = Bidi::kR;
  }
}

// W4 to W7: a number takes in its separators and units. Only L, R, EN, AN and neutrals are left.
void resolve_numbers(std::vector<Bidi>& classes, Bidi paragraph) {
  for (std::size_t i = 1; i + 1 < classes.size(); ++i) {
    const Bidi around = classes[i - 1] == classes[i + 1] ? classes[i - 1] : Bidi::kNeutral;
    if ((classes[i] == Bidi::kES && around == Bidi::kEN) ||
        (classes[i] == Bidi::kCS && (around == Bidi::kEN || around == Bidi::kAN))) {
      classes[i] = around;
    }
  }
  for (std::size_t i = 1; i < classes.size(); ++i) {
    if (classes[i] == Bidi::kET && classes[i - 1] == Bidi::kEN) classes[i] = Bidi::kEN;
  }
  for (std::size_t i = classes.size(); i > 1; --i) {
    if (classes[i - 2] == Bidi::kET && classes[i - 1] == Bidi::kEN) classes[i - 2] = Bidi::kEN;
  }
  Bidi strong = paragraph;
  for (Bidi& each : classes) {
    if (each == Bidi::kES || each == Bidi::kET || each == Bidi::kCS) each = Bidi::kNeutral;
    if (each == Bidi::kL || each == Bidi::kR) strong = each;
    if (each == Bidi::kEN && strong == Bidi::kL) each = Bidi::kL;
  }
}

// To the neutrals beside it, a number counts as right-to-left text.
Bidi side_of(Bidi each) { return each == Bidi::kEN || each == Bidi::kAN ? Bidi::kR : each; }

// N0: both brackets of a pair get one direction.
void resolve_brackets(std::u32string_view text, std::vector<Bidi>& classes, Bidi paragraph) {
  constexpr std::u32string_view kOpening = U"([{（［｛";
  constexpr std::u32string_view kClosing = U")]}）］｝";
  std::vector<std::size_t> open;
  std::vector<std::pair<std::size_t, std::size_t>> pairs;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (kOpening.find(text[i]) != std::u32string_view::npos) open.push_back(i);
    const std::size_t kind = kClosing.find(text[i]);
    if (kind == std::u32string_view::npos) continue;
    const auto match = std::find_if(open.rbegin(), open.rend(), [&](auto at) { return text[at] == kOpening[kind]; });
    if (match == open.rend()) continue;
    pairs.emplace_back(*match, i);
    open.erase(std::prev(match.base()), open.end());
  }
  std::ranges::sort(pairs);
  for (const auto& [first, last] : pairs) {
    const auto inside = std::span(classes).subspan(first, last - first);
    const auto holds = [&](Bidi side) { return std::ranges::count(inside, side, side_of) > 0; };
    if (!holds(Bidi::kL) && !holds(Bidi::kR)) continue;
    std::size_t before = first;
    while (before > 0 && classes[before - 1] == Bidi::kNeutral) --before;
    classes[first] = classes[last] = holds(paragraph) || before == 0 ? paragraph : side_of(classes[before - 1]);
  }
}

// N1 and N2: neutrals run as the text on both sides does, or else as the paragraph.
void resolve_neutrals(std::vector<Bidi>& classes, Bidi paragraph) {
  for (auto end = classes.begin(); end != classes.end();) {
    const auto begin = std::find(end, classes.end(), Bidi::kNeutral);
    end = std::find_if(begin, classes.end(), [](Bidi each) { return each != Bidi::kNeutral; });
    const bool agree = begin != classes.begin() && end != classes.end() && side_of(begin[-1]) == side_of(*end);
    std::fill(begin, end, agree ? side_of(*end) : paragraph);
  }
}

}  // namespace

std::vector<int> bidi_levels(std::u32string_view text) {
  std::vector<Bidi> classes(text.size());
  std::ranges::transform(text, classes.begin(), bidi_class);
  const auto first = std::ranges::find_if(classes, is_strong);  // P2 and P3
  const Bidi paragraph = first == classes.end() || *first == Bidi::kL ? Bidi::kL : Bidi::kR;
  resolve_marks_and_arabic(classes, paragraph);
  resolve_numbers(classes, paragraph);
  resolve_brackets(text, classes, paragraph);
  resolve_neutrals(classes, paragraph);
  std::vector<int> levels(text.size());
  std::ranges::transform(classes, levels.begin(), [&](Bidi each) {  // I1 and I2
    return each == Bidi::kR ? 1 : each == Bidi::kL && paragraph == Bidi::kL ? 0 : 2;
  });
  return levels;
}

// L2: from the highest level down, each stretch at that level or above is reversed.
std::vector<std::size_t> visual_order(std::span<const int> levels) {
  std::vector<std::size_t> order(levels.size());
  std::iota(order.begin(), order.end(), 0);
  for (const int level : {2, 1}) {
    const auto is_reversed = [&](std::size_t piece) { return levels[piece] >= level; };
    for (auto end = order.begin(); end != order.end();) {
      const auto begin = std::find_if(end, order.end(), is_reversed);
      end = std::find_if_not(begin, order.end(), is_reversed);
      std::reverse(begin, end);
    }
  }
  return order;
}

}  // namespace nestwright::formats
