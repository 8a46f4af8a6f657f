// What the name of a layer says about its curves.
#pragma once

#include <optional>
#include <string>

#include "nestwright/model/drawing.hpp"

namespace nestwright::parts {

// Nothing if the name says nothing. A pocket's depth that has no unit is in the drawing's own.
std::optional<Treatment> treatment_by_name(const std::string& layer, double mm_per_unit);
// Whether it is named like a sheet, a bed or a border.
bool names_frame(const std::string& layer);
bool names_title_block(const std::string& layer);
// Whether it is where a CAD program puts the edges of countersinks, embossing and all else that does not go through.
bool names_surface_features(const std::string& layer);

}  // namespace nestwright::parts
