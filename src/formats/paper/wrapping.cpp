#include "formats/paper/wrapping.hpp"

#include <utf8proc.h>

#include <algorithm>

#include "formats/paper/typefaces.hpp"

namespace nestwright::formats {
namespace {

using Graphemes = std::span<const Grapheme>;

bool is_blank(const Grapheme& grapheme) { return grapheme.characters == U" "; }

// The commonest rules of Unicode Standard Annex 14.
bool may_break_between(char32_t before, char32_t after) {
  const auto is_among = [](char32_t character, std::u32string_view set) {
    return set.find(character) != std::u32string_view::npos;
  };
  const utf8proc_category_t next = utf8proc_category(after);
  if (next == UTF8PROC_CATEGORY_PE || is_among(after, U" \u00A0!,./:;?、。，．：；！？ー")) return false;
  if (before == ' ' || before == U'\u200B') return true;
  if (utf8proc_category(before) == UTF8PROC_CATEGORY_PS || is_among(before, U"\"'\u00A0") || is_among(after, U"\"'-")) {
    return false;
  }
  if (is_among(before, U"-/–—")) return next != UTF8PROC_CATEGORY_ND;
  return utf8proc_charwidth(before) == 2 || utf8proc_charwidth(after) == 2;  // Chinese, Japanese and Korean
}

// In ems. A ligature's width falls on its first grapheme.
std::vector<double> widths_of(Graphemes graphemes, const ShapedLine& line) {
  std::vector<std::size_t> owners;  // of each character
  for (std::size_t i = 0; i < graphemes.size(); ++i) owners.insert(owners.end(), graphemes[i].characters.size(), i);
  std::vector<double> widths(graphemes.size());
  for (const Glyph& glyph : line.glyphs) widths[owners[glyph.cluster]] += glyph.advance;
  return widths;
}

// How many graphemes go on the first line, with the spaces after it. It is at least one.
std::size_t first_line_length(Graphemes graphemes, std::span<const double> widths, double width) {
  std::size_t last_break = 0;
  double used = widths[0];
  for (std::size_t i = 1; i < graphemes.size(); ++i) {
    if (may_break_between(graphemes[i - 1].characters[0], graphemes[i].characters[0])) last_break = i;
    used += widths[i];
    if (used > width && !is_blank(graphemes[i])) return last_break > 0 ? last_break : i;
  }
  return graphemes.size();
}

// Keeps about as much of the start as of the end.
ShapedLine cut_short(Graphemes graphemes, std::span<const double> widths, double width, bool bold) {
  std::size_t head = 0;  // graphemes before the gap
  std::size_t tail = graphemes.size();
  Grapheme ellipsis{U"…", &built_in_typeface(bold), graphemes[0].script};
  const double room = width - shaped_line({&ellipsis, 1}).width;
  double head_width = 0;
  double tail_width = 0;
  while (head + 1 < tail) {
    const bool to_head = head_width + widths[head] <= tail_width + widths[tail - 1];
    if (head_width + tail_width + widths[to_head ? head : tail - 1] > room) break;
    (to_head ? head_width : tail_width) += widths[to_head ? head++ : --tail];
  }
  // Letters that join may take wider forms beside the gap.
  while (true) {
    ellipsis.level = std::ranges::min_element(graphemes.subspan(head, tail - head), {}, &Grapheme::level)->level;
    std::vector<Grapheme> kept(graphemes.begin(), graphemes.begin() + head);
    kept.push_back(ellipsis);
    kept.insert(kept.end(), graphemes.begin() + tail, graphemes.end());
    ShapedLine line = shaped_line(kept);
    if (line.width <= width || kept.size() == 1) return line;
    if (head > graphemes.size() - tail) {
      --head;
    } else {
      ++tail;
    }
  }
}

}  // namespace

std::vector<ShapedLine> wrapped_lines(std::string_view text, bool bold, double width, int most_lines) {
  const std::vector<Grapheme> graphemes = graphemes_of(characters_of(text), bold);
  std::vector<ShapedLine> lines{shaped_line(graphemes)};
  if (graphemes.empty() || lines[0].width <= width) return lines;

  const std::vector<double> all_widths = widths_of(graphemes, lines[0]);
  lines.clear();
  for (Graphemes rest = graphemes; !rest.empty();) {
    const auto widths = std::span(all_widths).last(rest.size());
    const std::size_t count = first_line_length(rest, widths, width);
    if (count < rest.size() && std::ssize(lines) + 1 >= most_lines) {
      lines.push_back(cut_short(rest, widths, width, bold));
      break;
    }
    std::size_t shown = count;
    while (shown > 0 && is_blank(rest[shown - 1])) --shown;
    lines.push_back(shaped_line(rest.first(shown)));
    rest = rest.subspan(count);
  }
  return lines;
}

}  // namespace nestwright::formats
