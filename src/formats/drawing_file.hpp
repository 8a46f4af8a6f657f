#pragma once

#include <string_view>

#include "nestwright/model/import.hpp"

namespace nestwright::formats {

// Tells DXF from SVG by the content, and names the other formats that users mistake for them.
Drawing read_drawing(std::string_view bytes, const ImportOptions& options);

}  // namespace nestwright::formats
