#include "formats/drawing_file.hpp"

#include <algorithm>
#include <array>
#include <cassert>

#include "formats/archive/inflate.hpp"
#include "formats/dxf/reader.hpp"
#include "formats/svg/reader.hpp"
#include "formats/text/encoding.hpp"
#include "model/text.hpp"
#include "nestwright/model/error.hpp"

namespace nestwright::formats {
namespace {

constexpr std::size_t kHeadBytes = 4096;  // enough to get past a title or a comment at the start of a text file

std::string head_of(std::string_view bytes) { return lower_case(decoded(bytes.substr(0, kHeadBytes))); }

bool is_dwg(std::string_view bytes) { return bytes.starts_with("AC1") || bytes.starts_with("AC2."); }
bool is_pdf_or_postscript(std::string_view bytes) { return bytes.starts_with("%PDF") || bytes.starts_with("%!PS"); }
bool is_zip(std::string_view bytes) { return bytes.starts_with("PK\x03\x04"); }
bool is_step_or_stl(std::string_view bytes) { return bytes.starts_with("ISO-10303") || bytes.starts_with("solid "); }

// Markup that comes after the word SECTION is only text within a DXF file.
bool is_svg(std::string_view bytes) {
  const std::string head = head_of(bytes);
  return trimmed(head).starts_with('<') || std::min(head.find("<svg"), head.find("<?xml")) < head.find("section");
}

Drawing read_compressed(std::string_view bytes, const ImportOptions& options) {
  const std::string plain = gunzipped(bytes);
  if (is_gzip(plain)) throw Error("it is compressed more than once; unpack it");
  return read_drawing(plain, options);
}

struct DrawingFormat {
  std::string_view extensions;  // by which its files are known in folders and parts lists; spaces part them
  bool (*is_content)(std::string_view bytes);
  Drawing (*read)(std::string_view bytes, const ImportOptions& options);  // null if the format cannot be read
  std::string_view advice{};  // for the user, if it cannot, or if a folder's files of this format are not read
};

// The first row whose test passes counts. DXF has no sure signature, so it comes last and takes all the rest.
// PDF and ZIP files are not known by their extensions, because they lie beside drawings for other reasons.
constexpr auto kDrawingFormats = std::to_array<DrawingFormat>({
    {".dwg", is_dwg, nullptr, "it is a DWG file; save it as DXF in your CAD program"},
    {".ai .eps", is_pdf_or_postscript, nullptr, "it is a PDF, AI or EPS file; save it as SVG or DXF"},
    {"", is_zip, nullptr, "it is a ZIP file; unpack it"},
    {".svgz", is_gzip, read_compressed, "a compressed SVG is read only if you name it, or a parts list does"},
    {".step .stp .stl", is_step_or_stl, nullptr, "it is a 3D model; export the flat face as DXF"},
    {".svg", is_svg, read_svg},
    {".dxf", [](std::string_view) { return true; }, read_dxf},
});

const DrawingFormat* format_by_extension(std::string_view name) {
  const std::size_t dot = name.rfind('.');
  if (dot == std::string_view::npos) return nullptr;
  const std::string extension = lower_case(name.substr(dot));
  for (const DrawingFormat& format : kDrawingFormats) {
    if (std::ranges::count(split(format.extensions, ' '), extension) > 0) return &format;
  }
  return nullptr;
}

}  // namespace

Drawing read_drawing(std::string_view bytes, const ImportOptions& options) {
  if (bytes.size() < kHeadBytes && trimmed(head_of(bytes)).empty()) throw Error("the file is empty");
  const auto format =
      std::ranges::find_if(kDrawingFormats, [&](const DrawingFormat& each) { return each.is_content(bytes); });
  assert(format != kDrawingFormats.end());
  if (format->read == nullptr) throw Error(std::string(format->advice));
  return format->read(bytes, options);
}

std::vector<std::string_view> drawing_extensions() {
  std::vector<std::string_view> all;
  for (const DrawingFormat& format : kDrawingFormats) {
    if (format.read != nullptr) std::ranges::copy(split(format.extensions, ' '), std::back_inserter(all));
  }
  return all;
}

bool has_drawing_extension(std::string_view name) {
  const DrawingFormat* format = format_by_extension(name);
  return format != nullptr && format->advice.empty();
}

std::optional<std::string_view> advice_on_unread_format(std::string_view name) {
  const DrawingFormat* format = format_by_extension(name);
  return format != nullptr && !format->advice.empty() ? std::optional(format->advice) : std::nullopt;
}

}  // namespace nestwright::formats
