#pragma once

#include <fmt/format.h>

#include <string>

namespace nestwright::formats {

// In fixed notation, with no trailing zeros and no "-0".
inline std::string decimal(double value, int places) {
  std::string text = fmt::format("{:.{}f}", value, places);
  text.erase(text.find_last_not_of('0') + 1);
  if (text.ends_with('.')) text.pop_back();
  return text == "-0" ? "0" : text;
}

}  // namespace nestwright::formats
