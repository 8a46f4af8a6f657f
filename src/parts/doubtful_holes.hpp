// Warnings about closed contours that are cut through, although they may have been meant to be engraved.
#pragma once

#include <deque>
#include <vector>

#include "parts/hierarchy.hpp"

namespace nestwright::parts {

// For holes of another colour than their outline, where nothing says what that colour means.
void warn_of_other_colours(const std::vector<Loop>& loops, const std::deque<Style>& styles, Diagnostics& diagnostics);

// For a row of small holes, some with islands in them, as the letters A, B and O have.
void warn_of_lettering(const std::vector<Loop>& loops, const std::deque<Style>& styles, Diagnostics& diagnostics);

}  // namespace nestwright::parts
