// The order of text that mixes directions, by Unicode Standard Annex 9.
#pragma once

#include <span>
#include <string_view>
#include <vector>

namespace nestwright::formats {

// The level of each character, from 0 to 2. Text at level 1 runs from right to left. So does the paragraph as a whole,
// if its first letter does, and it then has nothing at level 0.
// The characters that embed, isolate or override a direction have no effect.
std::vector<int> bidi_levels(std::u32string_view text);

// The indices of pieces with these levels, from the left of the line to its right.
std::vector<std::size_t> visual_order(std::span<const int> levels);

}  // namespace nestwright::formats
