// The typefaces that there are to print with. They live as long as the program.
#pragma once

#include <span>

#include "formats/paper/typeface.hpp"
#include "model/embedded.hpp"

namespace nestwright::formats {

// The files of Noto Sans, bold and then regular; see cmake/fonts.cmake.
std::span<const EmbeddedFile> built_in_fonts();

// Noto Sans, which has the Latin, Greek and Cyrillic scripts.
const Typeface& built_in_typeface(bool bold);

// Those on the computer, with the best match for the built-in one first. The first call looks for them.
std::span<const Typeface* const> installed_typefaces(bool bold);

}  // namespace nestwright::formats
