// Where a part's label goes.
#pragma once

#include <string>

#include "nestwright/model/part.hpp"

namespace nestwright::parts {

// Centred on the roomiest piece of the part's material, 10 mm high or as high as fits. In the part's coordinates.
Lettering label_on(const Part& part, const std::string& text);

}  // namespace nestwright::parts
