// Each page first makes its space ours: mm, with Y down.
#include "formats/paper/pdf.hpp"

#include <fmt/chrono.h>
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <array>
#include <utility>

#include "formats/paper/content_stream.hpp"
#include "formats/paper/pdf_fonts.hpp"
#include "formats/paper/wrapping.hpp"
#include "model/diagnostics.hpp"
#include "model/text.hpp"
#include "model/units.hpp"

namespace nestwright::formats {
namespace {

constexpr double kPointsPerMm = 72 / kMmPerInch;

std::string pdf_rectangle(const Box& box) {
  std::string corners;
  append_pdf_numbers(corners, {box.low.x, box.low.y, box.high.x, box.high.y});
  return "[" + corners + "]";
}

}  // namespace

struct Pdf::Document {
  PdfFile file;
  PdfFonts fonts;
  // These five are references to objects of the file.
  std::string info;
  std::string page_tree = file.reserve();
  std::string font_dictionary = file.reserve();
  std::vector<std::string> pages;
  std::vector<std::string> stamps;
  std::optional<Point> page_size;
  ContentStream content;
  std::string unprintable;  // the first text that had a letter which no font has

  std::string resources() const {
    std::string used;
    for (const std::size_t stamp : content.stamps) used += fmt::format("/S{} {}", stamp, stamps.at(stamp));
    return fmt::format("/Resources<</Font {}/XObject<<{}>>>>", font_dictionary, used);
  }

  void end_page() {
    if (!page_size) return;
    const std::string stream = file.add_stream(content.operators);
    pages.push_back(file.add(fmt::format("<</Type/Page/Parent {}/MediaBox{}{}/Contents {}>>", page_tree,
                                         pdf_rectangle({{}, *page_size * kPointsPerMm}), resources(), stream)));
  }
};

Pdf::Pdf(const std::string& title) : document_(std::make_unique<Document>()) {
  // is_own_paperwork() looks for the creator as it is spelled here. The date has no time of day, so that runs repeat.
  document_->info =
      document_->file.add(fmt::format("<</Title<FEFF{}>/Creator (nestwright)/CreationDate(D:{:%Y%m%d})>>",
                                      utf16_digits(characters_of(title)), fmt::gmtime(std::time(nullptr))));
}

Pdf::~Pdf() = default;

void Pdf::new_page(Point size) {
  document_->end_page();
  document_->page_size = size;
  document_->content = {};
  document_->content.add_transform(Transform::scale(kPointsPerMm, -kPointsPerMm) * Transform::move({0, -size.y}));
}

double Pdf::text(const std::string& text, Point corner, double width, const TextStyle& style) {
  // In ems of Noto Sans. Fonts for other scripts are taller, but keep to its lines.
  constexpr double kAscent = 1.07;
  constexpr double kLineHeight = 1.362;
  ContentStream& content = document_->content;
  content.add_colour(style.colour, "rg");
  double height = 0;
  for (const ShapedLine& line : wrapped_lines(text, style.bold, width / style.size, style.lines)) {
    const Point start = corner + Point{style.align * (width - line.width * style.size), height + kAscent * style.size};
    content.operators += document_->fonts.show(line, start, style.size);
    height += kLineHeight * style.size;
    if (document_->unprintable.empty() && std::ranges::count(line.glyphs, 0U, &Glyph::id) > 0) {
      document_->unprintable = text;
    }
  }
  return height;
}

void Pdf::shape(std::span<const Contour> contours, const Transform& onto_page, std::optional<Colour> fill,
                double line_width, Colour line) {
  if (contours.empty()) return;
  ContentStream& content = document_->content;
  if (fill) content.add_colour(*fill, "rg");
  if (line_width > 0) {
    content.add_colour(line, "RG");
    content.add({line_width}, "w");
  }
  for (const Contour& contour : contours) {
    const Point start = onto_page(contour.vertices.front().at);
    content.add({start.x, start.y}, "m");
    for (std::size_t i = 0; i < contour.segment_count(); ++i) content.add_segment(contour.segment(i), onto_page);
    if (contour.closed) content.add({}, "h");
  }
  // A star asks for the even-odd rule.
  content.add({}, line_width > 0 ? (fill ? "B*" : "S") : (fill ? "f*" : "n"));
}

void Pdf::rule(Point from, Point to, Colour colour) {
  shape(std::array{Contour{{{from}, {to}}}}, {}, std::nullopt, 0.15, colour);
}

std::size_t Pdf::make_stamp(const Box& box, const std::function<void()>& draw) {
  constexpr double kRoomForLines = 1;  // mm
  ContentStream on_page = std::exchange(document_->content, {});
  draw();
  document_->stamps.push_back(document_->file.add_stream(
      document_->content.operators,
      "/Type/XObject/Subtype/Form/BBox" + pdf_rectangle(box.grown(kRoomForLines)) + document_->resources()));
  document_->content = std::move(on_page);
  return document_->stamps.size() - 1;
}

void Pdf::stamp(std::size_t number, const Transform& onto_page) {
  ContentStream& content = document_->content;
  content.stamps.insert(number);
  content.add({}, "q");
  content.add_transform(onto_page);
  content.add({}, fmt::format("/S{} Do Q", number));
}

Paper Pdf::finished() {
  Document& document = *document_;
  if (!document.page_size) new_page(kA4);  // readers refuse a file with no page
  document.end_page();
  PdfFile& file = document.file;
  file.define(document.font_dictionary, document.fonts.embed_in(file));
  file.define(document.page_tree,
              fmt::format("<</Type/Pages/Count {}/Kids[{}]>>", document.pages.size(), fmt::join(document.pages, "\n")));
  Paper paper{file.finished(file.add(fmt::format("<</Type/Catalog/Pages {}>>", document.page_tree)), document.info)};
  if (!document.unprintable.empty()) {
    paper.diagnostics.push_back(diagnostic(
        "font_missing",
        fmt::format(R"(no installed font can print "{}"; fonts-noto-core and fonts-noto-cjk have most scripts)",
                    printable(document.unprintable))));
  }
  return paper;
}

Transform fitted(const Box& box, const Box& frame) {
  const double scale = std::min(frame.size().x / box.size().x, frame.size().y / box.size().y);
  return Transform::move(frame.centre()) * Transform::scale(scale, -scale) * Transform::move(-box.centre());
}

}  // namespace nestwright::formats
