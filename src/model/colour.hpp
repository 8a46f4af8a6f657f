#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace nestwright {

using Colour = std::uint32_t;  // 0xRRGGBB; DXF's colour 7, which is black on paper, is 0

inline constexpr Colour kWhite = 0xFFFFFF;

// As CSS writes it: "red", "#f00", "#ff0000", "rgb(100%, 0, 0)".
std::optional<Colour> parse_colour(std::string_view text);
// "#ff0000".
std::string colour_text(Colour colour);

}  // namespace nestwright
