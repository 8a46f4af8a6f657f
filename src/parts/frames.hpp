// Contours that surround parts without being one: a machine's bed, a sheet, a drawing's border.
#pragma once

#include "nestwright/model/import.hpp"
#include "nestwright/parts/hierarchy.hpp"

namespace nestwright::parts {

// Their indices.
std::vector<std::size_t> frames_among(const std::vector<Loop>& loops, Frame choice);

// In a full engineering drawing, the outlines that stand in line with the largest one and span it exactly, as its
// side and top views do, with all that lies in them.
std::vector<std::size_t> other_views_among(const std::vector<Loop>& loops);

}  // namespace nestwright::parts
