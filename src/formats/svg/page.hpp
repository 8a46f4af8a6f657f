// How large an SVG's units are.
#pragma once

#include <pugixml.hpp>
#include <string>

#include "formats/canvas.hpp"
#include "nestwright/model/import.hpp"

namespace nestwright::formats::svg {

struct Page {
  Transform transform;  // from the root's user units to millimetres, with Y up
  Point size;           // in user units
  double dpi;           // gives lengths with units their size in user units
  std::string units;    // as declared
  Box box{};            // in mm; empty if the file gives no size
};

// Warns if it applies the pixel size of the program that made the file.
Page page_of(pugi::xml_node root, const ImportOptions& options, Canvas& canvas);

}  // namespace nestwright::formats::svg
