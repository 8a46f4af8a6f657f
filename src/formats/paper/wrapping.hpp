// Breaks text into lines.
#pragma once

#include "formats/paper/shaping.hpp"

namespace nestwright::formats {

// At least one line and at most `most_lines`, none wider than `width` ems unless a single letter is. A word that is too
// long is broken with no hyphen, which would pass for part of a name. The last line takes all that is left, with "…"
// in place of its middle if that is too much.
std::vector<ShapedLine> wrapped_lines(std::string_view text, bool bold, double width, int most_lines);

}  // namespace nestwright::formats
