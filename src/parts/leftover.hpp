// What is left of a sheet when its parts have been cut. Each piece has the corner of its box at the origin.
#pragma once

#include <optional>
#include <vector>

#include "nestwright/model/nest.hpp"

namespace nestwright::parts {

// Moved so that the corner of its box is at the origin.
Part at_origin(const Part& piece);

// The largest piece that one straight cut frees, along either side. If the program cuts up the scrap, it is the piece
// that the program leaves. There is none if it is less than `narrowest` mm across.
std::optional<Part> cropped_leftover(const Nest& nest, std::size_t sheet, double narrowest);

// The pieces of the sheet that no cut comes near, in their true shapes, the largest first. Each is at least `narrowest`
// mm across, apart from its corners.
std::vector<Part> true_leftovers(const Nest& nest, std::size_t sheet, double narrowest);

}  // namespace nestwright::parts
