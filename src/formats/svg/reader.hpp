#pragma once

#include <string_view>

#include "nestwright/model/import.hpp"

namespace nestwright::formats {

Drawing read_svg(std::string_view bytes, const ImportOptions& options);

}  // namespace nestwright::formats
