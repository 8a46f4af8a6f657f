// Lines that a converter has turned into thin filled bands, as some PDF printers do.
#pragma once

#include <vector>

#include "nestwright/model/drawing.hpp"

namespace nestwright::formats::svg {

// If the drawing's outermost shapes are such bands, makes each band the line along its middle. Returns how many figures
// it changed.
std::size_t read_bands_as_lines(std::vector<Figure>& figures);

}  // namespace nestwright::formats::svg
