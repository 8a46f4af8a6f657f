// Regions grown and shrunk, with arcs kept as arcs and corners rounded. Material lies to the left of every contour.
#pragma once

#include <span>
#include <vector>

#include "nestwright/geometry/contour.hpp"

namespace nestwright {

// The results stray from the true curve by at most this, in mm.
inline constexpr double kOffsetError = 0.001;

// A negative distance shrinks.
std::vector<Contour> offset(std::span<const Contour> region, double distance);
inline std::vector<Contour> offset(const Contour& region, double distance) { return offset({&region, 1}, distance); }

// What of the region is at least `distance` from all the open curves.
std::vector<Contour> clear_of(std::span<const Contour> region, std::span<const Contour> curves, double distance);

}  // namespace nestwright
