// What has been drawn on a page or a stamp of a PDF file. The operators are in chapter 8 of ISO 32000-1.
#pragma once

#include <set>
#include <string>
#include <string_view>

#include "nestwright/geometry/contour.hpp"
#include "nestwright/model/colour.hpp"

namespace nestwright::formats {

struct ContentStream {
  std::string operators = "1 j\n";  // lines have round joins
  std::set<std::size_t> stamps;     // those that it uses

  // Each `name` is that of an operator.
  void add(std::initializer_list<double> operands, std::string_view name, int places = 3);
  void add_colour(Colour colour, std::string_view name);
  void add_transform(const Transform& map);
  // Continues the path from the segment's start.
  void add_segment(const Segment& segment, const Transform& onto_page);
};

}  // namespace nestwright::formats
