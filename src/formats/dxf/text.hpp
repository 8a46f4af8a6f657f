// The words of TEXT, ATTRIB and MTEXT entities, without their formatting.
#pragma once

#include <vector>

#include "formats/dxf/document.hpp"
#include "formats/dxf/space.hpp"

namespace nestwright::formats::dxf {

// A lettering for each line, where `axes` place the entity's block.
std::vector<Lettering> letterings_of(const Record& record, const Document& document, const Axes& axes);

}  // namespace nestwright::formats::dxf
