// One font, which turns characters into glyphs and glyphs into outlines.
#pragma once

#include <cstdint>
#include <filesystem>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "geometry/bezier.hpp"

struct hb_face_t;
struct hb_font_t;

namespace nestwright::formats {

class Typeface;

// Lengths are in ems, which are sizes of the font, and Y is up.
struct Glyph {
  const Typeface* typeface = nullptr;
  std::uint32_t id = 0;     // 0 is the box that stands for a missing character
  std::size_t cluster = 0;  // the index of the first character that it shows
  Point offset;             // from the pen
  double advance = 0;       // of the pen
};

// Closed loops of lines and cubic curves, which are filled by the nonzero rule.
using GlyphOutline = std::vector<std::vector<Bezier>>;

// A script of ISO 15924, as its four letters in one number. It is 0 for digits and signs, which all scripts share.
std::uint32_t script_of(char32_t character);

// Characters of one script and one direction, from `begin` up to `end`.
struct TextRun {
  std::size_t begin = 0;
  std::size_t end = 0;
  std::uint32_t script = 0;
  bool right_to_left = false;
};

// Any thread may use it.
class Typeface {
 public:
  // The bytes of a TrueType or OpenType font must outlive it.
  explicit Typeface(std::string_view bytes);
  // Those in the file that have outlines. There are none if it cannot be read or is no font.
  static std::vector<Typeface> all_in(const std::filesystem::path& file);

  // Its PostScript name, such as "NotoSans-Bold".
  const std::string& name() const { return name_; }
  // 400 is regular, and 700 is bold.
  double weight() const { return weight_; }
  // Whether it is neither slanted, nor narrow, nor wide.
  bool is_plain() const { return is_plain_; }

  bool has(char32_t character) const;
  // The run's glyphs from left to right. The text around the run decides how the letters at its ends join.
  std::vector<Glyph> shaped(std::u32string_view text, const TextRun& run) const;
  // In ems. The advance is the glyph's own, without kerning.
  double advance(std::uint32_t glyph) const;
  GlyphOutline outline(std::uint32_t glyph) const;

 private:
  explicit Typeface(hb_face_t* face);

  std::shared_ptr<hb_font_t> font_;
  double units_per_em_;
  std::string name_;
  double weight_;
  bool is_plain_;
};

}  // namespace nestwright::formats
