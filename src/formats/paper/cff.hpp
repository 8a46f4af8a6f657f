// Writes a font in the Compact Font Format, which PDF files embed.
#pragma once

#include <span>

#include "formats/paper/typeface.hpp"

namespace nestwright::formats {

inline constexpr double kGlyphUnitsPerEm = 1000;  // in such a font, and in the text of a PDF file

struct CffGlyph {
  GlyphOutline outline;
  double advance = 0;  // in ems
};

// In glyph units. It holds the origin and all control points.
Box font_bounds(std::span<const CffGlyph> glyphs);

// A CID-keyed font, in which each glyph's index is its CID. There must be at least two, and the first is ".notdef".
std::string cff_font(const std::string& name, std::span<const CffGlyph> glyphs);

}  // namespace nestwright::formats
