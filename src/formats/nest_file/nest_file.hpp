// nest.json: a job and its answer, whole. docs/nest.schema.json describes it.
#pragma once

#include <string>
#include <string_view>

#include "nestwright/model/nest.hpp"

namespace nestwright::formats {

inline constexpr int kNestFormatVersion = 1;

std::string nest_text(const Nest& nest);
// Indices are in range, but nothing is said of whether the job is valid or the nest sound.
Nest read_nest(std::string_view bytes);

}  // namespace nestwright::formats
