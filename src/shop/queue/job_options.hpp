// The fields of a request, in the words of the command line.
#pragma once

#include "shop/common.hpp"

namespace nestwright::shop {

// The options that a request's own fields stand for, in millimetres or in inches, under those of its `options`.
Json options_for(const Json& request);
// "plate.dxf#2:12:mirror".
std::string input_for(const std::string& file, int quantity, const Json& rules);

}  // namespace nestwright::shop
