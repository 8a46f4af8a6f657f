// Where a part's label goes.
#pragma once

#include <string>

#include "nestwright/model/part.hpp"

namespace nestwright::parts {

// Centred on the roomiest piece of the part's material, as high as asked or as fits. In the part's coordinates.
Lettering label_on(const Part& part, const std::string& text, double height = 10);

}  // namespace nestwright::parts
