#pragma once

#include <span>

#include "nestwright/results.hpp"

namespace nestwright::shop {

std::string zipped(std::span<const OutputFile> files);

}  // namespace nestwright::shop
