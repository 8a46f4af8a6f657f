#include "formats/dxf/text.hpp"

#include "model/text.hpp"

namespace nestwright::formats::dxf {
namespace {

// For the line breaks that some exporters write into a text as they are.
std::string with_breaks_as(std::string_view text, std::string_view replacement) {
  std::string plain;
  for (std::size_t end = text.find_first_of("\r\n"); end != std::string_view::npos; end = text.find_first_of("\r\n")) {
    plain.append(text.substr(0, end)).append(replacement);
    text.remove_prefix(std::min(text.find_first_not_of("\r\n", end), text.size()));
  }
  return plain.append(text);
}

// Resolves %%c for a diameter sign and its kin, and "^ " for a caret.
std::string with_symbols(std::string_view text) {
  std::string plain;
  while (!text.empty()) {
    if (!text.starts_with("%%") || text.size() < 3) {
      plain += text.front();
      text.remove_prefix(text.starts_with("^ ") ? 2 : 1);
      continue;
    }
    const std::string code = lower_case(text.substr(2, 1));
    if (code == "c") plain += "Ø";
    if (code == "d") plain += "°";
    if (code == "p") plain += "±";
    if (code == "%") plain += '%';
    text.remove_prefix(std::string_view("cdp%uok").find(code) != std::string_view::npos ? 3 : 2);
  }
  return plain;
}

// MTEXT sets fonts, heights and colours with backslash codes and braces. A stacked fraction becomes "1/2".
std::string without_formatting(std::string_view text) {
  const auto among = [](char c, std::string_view codes) { return codes.find(c) != std::string_view::npos; };
  std::string plain;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (text[i] != '\\' || i + 1 == text.size()) {
      if (!among(text[i], "{}")) plain += text[i];
      continue;
    }
    const char code = text[++i];
    if (among(code, "ACcFfHpQTWS")) {  // these run to a semicolon
      const std::size_t end = std::min(text.find(';', i), text.size());
      for (std::size_t k = i + 1; code == 'S' && k < end; ++k) plain += among(text[k], "^#") ? '/' : text[k];
      i = end;
    } else if (!among(code, "LlOoKk")) {
      plain += among(code, "PNX") ? '\n' : code == '~' ? ' ' : code;
    }
  }
  return plain;
}

// Codes 72 and 73 (74 in an attribute) give the alignment. Aligned text is placed by its second point.
Lettering single_line(const Record& record, const Document& document, const Axes& axes) {
  constexpr int kMiddle = 4;
  const int across = record.integer(72);
  const int up = record.integer(record.is("TEXT") ? 73 : 74);
  Lettering line{with_symbols(with_breaks_as(document.text(record.text(1)), " ")), record.point(10),
                 record.number(40, 1), record.number(50)};
  if (across == kMiddle) {
    line.align = {0.5, 0.5};
  } else if (across >= 0 && across <= 2) {
    line.align = {across / 2.0, std::clamp(up - 1.0, 0.0, 2.0) / 2};
  }
  if (line.align != Point{} && record.find(11) != nullptr) line.at = record.point(11);
  return transformed(line, (axes * object_axes(record)).from_above());
}

// Lines break only where the text says so, since wrapping would need the font.
std::vector<Lettering> paragraphs(const Record& record, const Document& document, const Axes& axes) {
  constexpr double kLinePitch = 5.0 / 3;  // AutoCAD's usual spacing of lines, in heights of the text
  std::string raw;
  for (const Tag& tag : record.tags()) {
    if (tag.code() == 1 || tag.code() == 3) raw += tag.text();
  }
  const std::string plain = with_symbols(without_formatting(with_breaks_as(document.text(raw), "\n")));
  const std::vector<std::string_view> rows = split(plain, '\n');
  const int attachment = std::clamp(record.integer(71, 1), 1, 9) - 1;  // reads like a page: top left to bottom right
  const int row_of_attachment = attachment / 3;
  const Point align{attachment % 3 / 2.0, 1 - row_of_attachment / 2.0};
  const double height = record.number(40, 1);
  // Unlike a TEXT, it gives its place and its direction (11) in the coordinates of its block.
  Axes own = object_axes(record);
  own.origin = vector_of(record, 10);
  const Vector along = vector_of(record, 11);
  const double degrees =
      record.find(11) != nullptr ? to_degrees(angle_of({dot(along, own.x), dot(along, own.y)})) : record.number(50);
  const Point step = Transform::turn(degrees).y_axis * (kLinePitch * height);
  Point at = step * (static_cast<double>(rows.size() - 1) * (1 - align.y));
  std::vector<Lettering> lines;
  for (const std::string_view row : rows) {
    lines.push_back(transformed(Lettering{std::string(row), at, height, degrees, align}, (axes * own).from_above()));
    at = at - step;
  }
  return lines;
}

}  // namespace

std::vector<Lettering> letterings_of(const Record& record, const Document& document, const Axes& axes) {
  std::vector<Lettering> lines =
      record.is("MTEXT") ? paragraphs(record, document, axes) : std::vector{single_line(record, document, axes)};
  std::erase_if(lines, [](const Lettering& line) { return trimmed(line.text).empty() || !(line.height > 0); });
  return lines;
}

}  // namespace nestwright::formats::dxf
