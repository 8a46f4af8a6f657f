// Drawings to parts. All functions of the library throw nestwright::Error for what a user can mend.
#pragma once

#include <filesystem>
#include <span>
#include <string>
#include <string_view>

#include "nestwright/model/error.hpp"
#include "nestwright/model/import.hpp"

namespace nestwright {

// A DXF or SVG file. A drawing with no closed outline gives no parts, and warnings that say why.
Import read_drawing(const std::filesystem::path& file, const ImportOptions& options = {});
// The same from memory. The parts are named after `file_name`.
Import parse_drawing(const std::string& file_name, std::string_view bytes, const ImportOptions& options = {});
// From closed contours that run either way. Throws an Error if they cross, or a hole is not inside the outline.
Part make_part(const std::string& name, const Contour& outline, const std::vector<Contour>& holes = {});

// Throws an Error that gives the likely cause if the drawing has no parts.
void require_parts(const Import& import);

// What was understood: for a person, for a program, and as a picture.
std::string inspection_text(const Import& import);
std::string inspection_json(std::span<const Import> imports);
std::string inspection_svg(std::span<const Import> imports);

}  // namespace nestwright
