// Turns a line of text in any mix of scripts into glyphs.
#pragma once

#include <span>

#include "formats/paper/typeface.hpp"

namespace nestwright::formats {

// What a reader takes for one letter, with its accents. A line never breaks inside one.
struct Grapheme {
  std::u32string characters;
  const Typeface* typeface = nullptr;
  std::uint32_t script = 0;  // digits and signs have that of the letters beside them
  int level = 0;             // as in bidi_levels()
};

struct ShapedLine {
  std::u32string text;        // in the order of reading; the clusters of the glyphs point into it
  std::vector<Glyph> glyphs;  // from left to right
  double width = 0;           // in ems
};

// Bytes that are not UTF-8 become U+FFFD, since a name may have been cut in the middle of a letter. Control characters
// become spaces.
std::u32string characters_of(std::string_view text);

// Installed typefaces are looked for only if the built-in one lacks a character.
std::vector<Grapheme> graphemes_of(std::u32string_view text, bool bold);

ShapedLine shaped_line(std::span<const Grapheme> graphemes);

}  // namespace nestwright::formats
