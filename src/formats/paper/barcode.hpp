#pragma once

#include <optional>
#include <string>

#include "nestwright/geometry/contour.hpp"

namespace nestwright::formats {

// In modules, without the quiet zone.
struct Barcode {
  Point size;
  std::vector<Contour> bars;
};

// Nothing if the code cannot hold the text.
std::optional<Barcode> qr_code(const std::string& text);
std::optional<Barcode> code_128(const std::string& text);

}  // namespace nestwright::formats
