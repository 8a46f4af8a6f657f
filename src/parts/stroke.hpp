// The curves of a drawing, as the steps of finding parts hand them on.
#pragma once

#include <string>
#include <vector>

#include "nestwright/model/drawing.hpp"

namespace nestwright::parts {

struct Style {
  Pen pen;
  Treatment treatment{};
  bool stated = false;      // the treatment is not merely the default
  bool fill_only = false;   // filled, with no line round it
  bool frame_name = false;  // its layer is named like a sheet or a border
};

struct Stroke {
  Contour contour;
  const Style* style;
};

struct Note {
  Lettering text;
  const Style* style;
};

// "(1.00, 2.00), (3.00, 4.00) and 5 more".
std::string places_text(const std::vector<Point>& places);

}  // namespace nestwright::parts
