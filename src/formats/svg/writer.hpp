#pragma once

#include <string>

#include "nestwright/model/drawing.hpp"

namespace nestwright::formats {

// At true size, showing the `page`. Each run of figures on one layer becomes an Inkscape layer.
std::string svg_text(const Drawing& drawing, const Box& page, double thinnest_line = 0);

}  // namespace nestwright::formats
