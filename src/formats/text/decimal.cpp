// A sheet's files are little else than numbers, so most are written as a whole count of their last decimal place.
#include "formats/text/decimal.hpp"

#include <array>
#include <cassert>
#include <charconv>
#include <cmath>
#include <cstdint>
#include <string_view>

namespace nestwright::formats {
namespace {

void append_by_library(std::string& text, double value, int places) {
  std::array<char, 400> room{};  // the largest double has 309 digits
  std::string_view digits(
      room.data(), std::to_chars(room.data(), room.data() + room.size(), value, std::chars_format::fixed, places).ptr);
  digits = digits.substr(0, digits.find_last_not_of('0') + 1);
  if (digits.ends_with('.')) digits.remove_suffix(1);
  text += digits == "-0" ? "0" : digits;
}

}  // namespace

void append_decimal(std::string& text, double value, int places) {
  static constexpr std::array kPowers{1e0, 1e1, 1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                      1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15};
  // Below this, the product is wrong by under 0.008, so it rounds as the exact one does unless it is near a half.
  constexpr double kMostSteps = 1e14;
  assert(places > 0);  // with no decimal point, the zeros of a whole number would be trimmed
  const double scaled = std::abs(value) * kPowers.at(places);
  auto count = static_cast<std::uint64_t>(scaled < kMostSteps ? scaled : 0);
  const double rest = scaled - static_cast<double>(count);
  if (!(scaled < kMostSteps) || std::abs(rest - 0.5) < 0.01) {
    append_by_library(text, value, places);
    return;
  }
  count += rest > 0.5 ? 1 : 0;
  if (value < 0 && count > 0) text += '-';
  for (; places > 0 && count % 10 == 0; --places) count /= 10;
  std::array<char, 20> room{};
  char* const end = room.data() + room.size();
  char* first = end;
  for (int place = 0; place <= places || count > 0; ++place, count /= 10) {
    if (place == places && places > 0) *--first = '.';
    *--first = static_cast<char>('0' + count % 10);
  }
  text.append(first, end - first);
}

}  // namespace nestwright::formats
