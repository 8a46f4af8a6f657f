// Capitals, digits and a few signs, each drawn in single lines that a tool can follow.
#pragma once

#include <optional>
#include <string>

#include "nestwright/model/lettering.hpp"

namespace nestwright::parts {

// In the font's own letters: capitals without accents. Nothing if it lacks one.
std::optional<std::string> spelled_for_strokes(std::u32string_view text);
// Of text that is so spelled. They stay within the lettering's frame, but for the tail of a comma.
std::vector<Contour> strokes_of(const Lettering& lettering);

}  // namespace nestwright::parts
