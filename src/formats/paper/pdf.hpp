// Pages to draw on, in mm from the upper left corner.
#pragma once

#include <functional>
#include <memory>
#include <span>
#include <string>

#include "nestwright/geometry/contour.hpp"
#include "nestwright/model/colour.hpp"
#include "nestwright/model/diagnostic.hpp"

namespace nestwright::formats {

inline constexpr Point kA4{210, 297};
inline constexpr Point kLetter{215.9, 279.4};

struct TextStyle {
  double size = 3.2;  // of the font, in mm
  bool bold = false;
  Colour colour = 0;
  double align = 0;  // 0 is left, 0.5 centred and 1 right
  int lines = 1;     // text that needs more is cut short in its middle
};

// The bytes of a finished PDF file.
struct Paper {
  std::string pdf;
  Diagnostics diagnostics{};
};

class Pdf {
 public:
  explicit Pdf(const std::string& title);
  Pdf(const Pdf&) = delete;
  Pdf& operator=(const Pdf&) = delete;
  ~Pdf();

  void new_page(Point size);
  // In any script, wrapped to the width. `corner` is the upper left of its box. Returns its height.
  double text(const std::string& text, Point corner, double width, const TextStyle& style = {});
  // Holes stay empty. There is no line if its width is zero.
  void shape(std::span<const Contour> contours, const Transform& onto_page, std::optional<Colour> fill,
             double line_width, Colour line = 0);
  void rule(Point from, Point to, Colour colour);
  // Keeps what `draw` draws within the box as a stamp, and returns its number. The file holds a stamp only once.
  std::size_t make_stamp(const Box& box, const std::function<void()>& draw);
  void stamp(std::size_t number, const Transform& onto_page);
  // Nothing may be drawn afterwards. It reports the first text that no font could print.
  Paper finished();

 private:
  struct Document;
  std::unique_ptr<Document> document_;
};

// Shows a box, in which Y is up, as large as it fits in the middle of a frame.
Transform fitted(const Box& box, const Box& frame);

}  // namespace nestwright::formats
