#include "formats/paper/content_stream.hpp"

#include "formats/paper/pdf_file.hpp"

namespace nestwright::formats {

void ContentStream::add(std::initializer_list<double> operands, std::string_view name, int places) {
  append_pdf_numbers(operators, operands, places);
  operators.append(name) += '\n';
}

void ContentStream::add_colour(Colour colour, std::string_view name) {
  add({(colour >> 16U) / 255.0, ((colour >> 8U) & 255U) / 255.0, (colour & 255U) / 255.0}, name);
}

void ContentStream::add_transform(const Transform& map) {
  add({map.x_axis.x, map.x_axis.y, map.y_axis.x, map.y_axis.y, map.origin.x, map.origin.y}, "cm", 6);
}

// An arc goes as Béziers of at most a quarter turn.
void ContentStream::add_segment(const Segment& segment, const Transform& onto_page) {
  const int pieces = segment.is_arc() ? static_cast<int>(std::ceil(std::abs(segment.sweep()) / (kPi / 2))) : 0;
  if (pieces == 0) add({onto_page(segment.to).x, onto_page(segment.to).y}, "l");
  for (int i = 0; i < pieces; ++i) {
    const Segment arc = pieces == 1 ? segment : segment.piece(1.0 * i / pieces, (i + 1.0) / pieces);
    // The usual length of the handles, 4/3 tan(sweep / 4) times the radius. That tangent is the bulge.
    const double reach = 4 * std::abs(arc.bulge) * arc.radius() / 3;
    const Point first = onto_page(arc.from + arc.tangent(0) * reach);
    const Point second = onto_page(arc.to - arc.tangent(1) * reach);
    add({first.x, first.y, second.x, second.y, onto_page(arc.to).x, onto_page(arc.to).y}, "c");
  }
}

}  // namespace nestwright::formats
