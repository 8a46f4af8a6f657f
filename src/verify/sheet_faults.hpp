#pragma once

#include <string>
#include <vector>

#include "nestwright/model/nest.hpp"

namespace nestwright::verify {

// Its size, and its parts' angles, spacing, margins and distance from holes and keep-out zones.
std::vector<Conflict> sheet_faults(const Job& job, const Sheet& sheet);

}  // namespace nestwright::verify
