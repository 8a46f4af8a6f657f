// std::from_chars for doubles, which libc++ lacks before its version 20.
#pragma once

#include <fast_float/fast_float.h>

#include <string_view>

namespace nestwright {

// Reads the number that the text starts with, and returns how many bytes it has. That is 0 if there is none. A number
// that is too large for a double comes back infinite.
inline std::size_t leading_number(std::string_view text, double& value,
                                  fast_float::chars_format format = fast_float::chars_format::general) {
  const auto [end, error] = fast_float::from_chars(text.data(), text.data() + text.size(), value, format);
  return error == std::errc() ? static_cast<std::size_t>(end - text.data()) : 0;
}

}  // namespace nestwright
