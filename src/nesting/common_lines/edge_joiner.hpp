// Seeks common lines: straight edges of two parts that touch, so that one cut serves both. It moves copies within their
// sheets, and so takes no more stock.
#pragma once

#include "nesting/kernels/kernels.hpp"
#include "nesting/limit.hpp"
#include "nesting/workers.hpp"

namespace nestwright::nesting {

// The arrangement must be sound, and so is the result. No sheet ends with less common line than it had.
Arrangement with_common_lines(const Problem& problem, Workers& workers, const Kernels& kernels,
                              const Arrangement& arrangement, std::uint64_t seed, const Limit& limit);

}  // namespace nestwright::nesting
