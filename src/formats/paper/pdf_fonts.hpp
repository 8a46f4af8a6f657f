// The text of a PDF file, and the fonts that it needs. They hold only the glyphs that were shown.
#pragma once

#include <map>

#include "formats/paper/cff.hpp"
#include "formats/paper/pdf_file.hpp"
#include "formats/paper/shaping.hpp"

namespace nestwright::formats {

class PdfFonts {
 public:
  // The operators that show a line, so that it can also be searched and copied. `start` is the left end of its baseline
  // in a space where Y is down, and `size` is that of an em there.
  std::string show(const ShapedLine& line, Point start, double size);
  // Returns the dictionary of fonts for the resources of whatever shows text.
  std::string embed_in(PdfFile& file) const;

 private:
  // The glyphs of one typeface, in the order of their first use, which gives them their codes.
  struct Subset {
    const Typeface* typeface = nullptr;
    std::map<std::uint32_t, std::size_t> codes{};             // by the glyph's id in the typeface
    std::vector<CffGlyph> glyphs = std::vector<CffGlyph>(1);  // by code; 0 is never shown
    std::map<std::size_t, std::u32string> meanings{};         // by code
  };

  std::size_t subset_for(const Typeface* typeface);
  static std::size_t code_of(std::uint32_t glyph, Subset& subset);
  static std::string embed(const Subset& subset, PdfFile& file);

  std::vector<Subset> subsets_;
};

}  // namespace nestwright::formats
