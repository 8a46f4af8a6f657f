// The format is in Adobe's Technical Note 5176, and its charstrings are in Note 5177.
#include "formats/paper/cff.hpp"

#include <cassert>

namespace nestwright::formats {
namespace {

std::string big_endian(std::size_t value, int size) {
  std::string bytes;
  while (size-- > 0) bytes += static_cast<char>(value >> (8 * size));
  return bytes;
}

// An INDEX, which is a list of byte strings.
std::string cff_index(const std::vector<std::string>& items) {
  std::string head = big_endian(items.size(), 2);
  if (items.empty()) return head;
  std::string data;
  head += big_endian(4, 1) + big_endian(1, 4);
  for (const std::string& item : items) head += big_endian((data += item).size() + 1, 4);
  return head + data;
}

enum class CffKey : std::uint16_t {
  kFontBBox = 5,
  kCharset = 15,
  kCharStrings = 17,
  kPrivate = 18,
  kNominalWidthX = 21,
  kROS = 0x0C1E,
  kCIDCount = 0x0C22,
  kFDArray = 0x0C24,
  kFDSelect = 0x0C25,
};

// Of a DICT. Each number takes five bytes, so that a DICT's size does not depend on the offsets in it.
template <class... Numbers>
std::string cff_entry(CffKey key, Numbers... numbers) {
  const auto code = static_cast<std::size_t>(key);
  return (... + (big_endian(29, 1) + big_endian(static_cast<std::int32_t>(numbers), 4))) +
         big_endian(code, code > 0xFF ? 2 : 1);
}

// Whole, and so small that the step between two fits in 16 bits.
double in_glyph_units(double ems) { return std::clamp(std::round(ems * kGlyphUnitsPerEm), -16000.0, 16000.0); }
Point in_glyph_units(Point ems) { return {in_glyph_units(ems.x), in_glyph_units(ems.y)}; }

std::string charstring_number(double whole) {
  const auto value = static_cast<int>(whole);
  return std::abs(value) <= 107 ? big_endian(value + 139, 1) : big_endian(28, 1) + big_endian(value, 2);
}

std::string charstring(const CffGlyph& glyph) {
  constexpr char kLineTo = 5;
  constexpr char kCurveTo = 8;
  constexpr char kEndChar = 14;
  constexpr char kMoveTo = 21;
  std::string code = charstring_number(in_glyph_units(glyph.advance));
  Point pen;
  const auto step_to = [&](const ControlPoint& control) {
    const Point to = in_glyph_units(control.at);
    code += charstring_number(to.x - pen.x) + charstring_number(to.y - pen.y);
    pen = to;
  };
  for (const std::vector<Bezier>& loop : glyph.outline) {
    step_to(loop.front().front());
    code += kMoveTo;
    for (const Bezier& curve : loop) {
      std::for_each(curve.begin() + 1, curve.end(), step_to);
      code += curve.size() == 2 ? kLineTo : kCurveTo;
    }
  }
  return code + kEndChar;
}

}  // namespace

Box font_bounds(std::span<const CffGlyph> glyphs) {
  Box box{{}, {}};
  for (const CffGlyph& glyph : glyphs) {
    for (const std::vector<Bezier>& loop : glyph.outline) {
      for (const Bezier& curve : loop) {
        for (const ControlPoint& control : curve) box.add(in_glyph_units(control.at));
      }
    }
  }
  return box;
}

std::string cff_font(const std::string& name, std::span<const CffGlyph> glyphs) {
  assert(glyphs.size() >= 2);
  constexpr int kFirstString = 391;  // the numbers below it are the format's standard strings
  const std::size_t count = glyphs.size();
  const Box box = font_bounds(glyphs);
  std::vector<std::string> charstrings;
  for (const CffGlyph& glyph : glyphs) charstrings.push_back(charstring(glyph));

  // One range of CIDs, and one range of glyphs that all use the only font dictionary.
  const std::string charset = big_endian(2, 1) + big_endian(1, 2) + big_endian(count - 2, 2);
  const std::string selection = big_endian(3, 1) + big_endian(1, 2) + big_endian(0, 3) + big_endian(count, 2);
  const std::string outlines = cff_index(charstrings);
  const std::string private_dict = cff_entry(CffKey::kNominalWidthX, 0);

  // The head gives the offsets of what follows it, and so needs its own size.
  const auto head_and_body = [&](std::size_t start) {
    const std::size_t selection_at = start + charset.size();
    const std::size_t outlines_at = selection_at + selection.size();
    const std::size_t private_at = outlines_at + outlines.size();
    const std::string top =
        cff_entry(CffKey::kROS, kFirstString, kFirstString + 1, 0) + cff_entry(CffKey::kCIDCount, count) +
        cff_entry(CffKey::kFontBBox, box.low.x, box.low.y, box.high.x, box.high.y) +
        cff_entry(CffKey::kCharset, start) + cff_entry(CffKey::kFDSelect, selection_at) +
        cff_entry(CffKey::kCharStrings, outlines_at) + cff_entry(CffKey::kFDArray, private_at + private_dict.size());
    const std::string version_and_sizes{1, 0, 4, 4};
    return std::pair(
        version_and_sizes + cff_index({name}) + cff_index({top}) + cff_index({"Adobe", "Identity"}) + cff_index({}),
        charset + selection + outlines + private_dict +
            cff_index({cff_entry(CffKey::kPrivate, private_dict.size(), private_at)}));
  };
  const auto [head, body] = head_and_body(head_and_body(0).first.size());
  return head + body;
}

}  // namespace nestwright::formats
