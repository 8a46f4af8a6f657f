// A result's files as one ZIP archive, for downloading.
#pragma once

#include <span>

#include "nestwright/results.hpp"

namespace nestwright::runner {

// The bytes of the archive, which is made in memory.
std::string zipped(std::span<const OutputFile> files);

}  // namespace nestwright::runner
