// Is this nest right? Asked of the true contours, with GEOS, and with no logic shared with the nester.
#pragma once

#include <string>
#include <vector>

#include "nestwright/model/nest.hpp"

namespace nestwright::verify {

// One line for each fault; none if the nest is sound. The job must be valid.
std::vector<std::string> nest_faults(const Nest& nest);
// Likewise for pinned parts that nesting again has moved.
std::vector<std::string> pin_faults(const Nest& before, const Nest& after);

}  // namespace nestwright::verify
