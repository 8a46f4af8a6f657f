// Is this program right for this sheet? Asked of the G-code's own text, and of the parts' true contours.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "nestwright/model/nest.hpp"

namespace nestwright::verify {

// One line for each fault; none if the program is sound. The nest must be valid and have cut plans. Of the plan, only
// the tabs and the features reported as too narrow are read.
std::vector<std::string> program_faults(const Nest& nest, std::size_t sheet, const Machine& machine,
                                        std::string_view program);

}  // namespace nestwright::verify
