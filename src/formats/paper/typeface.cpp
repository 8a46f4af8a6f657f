// HarfBuzz reads the font, shapes the text and draws the glyphs.
#include "formats/paper/typeface.hpp"

#include <hb-ot.h>
#include <hb.h>

#include <array>
#include <mutex>

#include "platform/disk.hpp"

namespace nestwright::formats {
namespace {

template <class Object>
using Owned = std::unique_ptr<Object, void (*)(Object*)>;

// HarfBuzz loads a font's tables on first use, which is not safe in a build of it without threads.
std::mutex& harfbuzz_mutex() {
  static std::mutex mutex;
  return mutex;
}

Owned<hb_face_t> face_in(hb_blob_t* blob, unsigned index) { return {hb_face_create(blob, index), hb_face_destroy}; }

Owned<hb_blob_t> blob_of(std::string_view bytes) {
  return {hb_blob_create(bytes.data(), bytes.size(), HB_MEMORY_MODE_READONLY, nullptr, nullptr), hb_blob_destroy};
}

// HarfBuzz maps the file into memory, so that only the tables in use are read. On Windows it can open only paths in
// ASCII, which those in a user's folder may not be.
Owned<hb_blob_t> blob_from(const std::filesystem::path& file) {
  constexpr std::size_t kLargestFont = 100'000'000;  // bytes
  hb_blob_t* mapped = hb_blob_create_from_file_or_fail(file.string().c_str());
  if (mapped != nullptr) return {mapped, hb_blob_destroy};
  std::string bytes;
  if (platform::read(file, kLargestFont, bytes) || bytes.size() > kLargestFont) bytes.clear();
  return {hb_blob_create(bytes.data(), bytes.size(), HB_MEMORY_MODE_DUPLICATE, nullptr, nullptr), hb_blob_destroy};
}

bool has_table(hb_face_t* face, const char* tag) {
  const Owned<hb_blob_t> table{hb_face_reference_table(face, hb_tag_from_string(tag, -1)), hb_blob_destroy};
  return hb_blob_get_length(table.get()) > 0;
}

// Apple's pictures, in "sbix", come with outlines that are empty.
bool has_outlines(hb_face_t* face) {
  return (has_table(face, "glyf") || has_table(face, "CFF ") || has_table(face, "CFF2")) && !has_table(face, "sbix");
}

// It keeps only characters that a name in a PDF file may have.
std::string postscript_name(hb_face_t* face) {
  std::array<char, 64> letters{};
  unsigned size = letters.size();
  hb_ot_name_get_utf8(face, HB_OT_NAME_ID_POSTSCRIPT_NAME, HB_LANGUAGE_INVALID, &size, letters.data());
  std::string name(letters.data(), size);
  std::erase_if(name, [](char c) {
    return c != '-' && !(c >= '0' && c <= '9') && !(c >= 'A' && c <= 'Z') && !(c >= 'a' && c <= 'z');
  });
  return name.empty() ? "Unnamed" : name;
}

// These three draw into a GlyphOutline. HarfBuzz raises quadratic curves to cubic ones, and closes each loop.
void start_loop(hb_draw_funcs_t*, void* outline, hb_draw_state_t*, float, float, void*) {
  static_cast<GlyphOutline*>(outline)->emplace_back();
}

void draw_line(hb_draw_funcs_t*, void* outline, hb_draw_state_t* pen, float x, float y, void*) {
  static_cast<GlyphOutline*>(outline)->back().push_back({{{pen->current_x, pen->current_y}}, {{x, y}}});
}

void draw_cubic(hb_draw_funcs_t*, void* outline, hb_draw_state_t* pen, float x1, float y1, float x2, float y2, float x,
                float y, void*) {
  static_cast<GlyphOutline*>(outline)->back().push_back(
      {{{pen->current_x, pen->current_y}}, {{x1, y1}}, {{x2, y2}}, {{x, y}}});
}

}  // namespace

std::uint32_t script_of(char32_t character) {
  const std::scoped_lock lock(harfbuzz_mutex());
  const hb_script_t script = hb_unicode_script(hb_unicode_funcs_get_default(), character);
  const bool is_shared = script == HB_SCRIPT_COMMON || script == HB_SCRIPT_INHERITED || script == HB_SCRIPT_UNKNOWN;
  return is_shared ? 0 : static_cast<std::uint32_t>(script);
}

Typeface::Typeface(hb_face_t* face)
    : font_(hb_font_create(face), hb_font_destroy),
      units_per_em_(hb_face_get_upem(face)),
      name_(postscript_name(face)),
      weight_(hb_style_get_value(font_.get(), HB_STYLE_TAG_WEIGHT)),
      is_plain_(hb_style_get_value(font_.get(), HB_STYLE_TAG_ITALIC) == 0 &&
                hb_style_get_value(font_.get(), HB_STYLE_TAG_SLANT_ANGLE) == 0 &&
                hb_style_get_value(font_.get(), HB_STYLE_TAG_WIDTH) == 100) {}

Typeface::Typeface(std::string_view bytes) : Typeface(face_in(blob_of(bytes).get(), 0).get()) {}

std::vector<Typeface> Typeface::all_in(const std::filesystem::path& file) {
  const std::scoped_lock lock(harfbuzz_mutex());
  const Owned<hb_blob_t> blob = blob_from(file);
  std::vector<Typeface> typefaces;
  const unsigned count = hb_face_count(blob.get());
  for (unsigned i = 0; i < count; ++i) {
    const Owned<hb_face_t> face = face_in(blob.get(), i);
    if (has_outlines(face.get())) typefaces.push_back(Typeface(face.get()));
  }
  return typefaces;
}

bool Typeface::has(char32_t character) const {
  const std::scoped_lock lock(harfbuzz_mutex());
  hb_codepoint_t glyph = 0;
  return hb_font_get_nominal_glyph(font_.get(), character, &glyph) != 0;
}

std::vector<Glyph> Typeface::shaped(std::u32string_view text, const TextRun& run) const {
  const std::scoped_lock lock(harfbuzz_mutex());
  const Owned<hb_buffer_t> buffer{hb_buffer_create(), hb_buffer_destroy};
  hb_buffer_add_utf32(buffer.get(), reinterpret_cast<const std::uint32_t*>(text.data()), std::ssize(text), run.begin,
                      run.end - run.begin);
  // No language is set, so that the computer's locale changes nothing.
  hb_buffer_set_script(buffer.get(), hb_script_from_iso15924_tag(run.script));
  hb_buffer_set_direction(buffer.get(), run.right_to_left ? HB_DIRECTION_RTL : HB_DIRECTION_LTR);
  hb_shape(font_.get(), buffer.get(), nullptr, 0);

  unsigned count = 0;
  const hb_glyph_info_t* infos = hb_buffer_get_glyph_infos(buffer.get(), &count);
  const hb_glyph_position_t* places = hb_buffer_get_glyph_positions(buffer.get(), nullptr);
  std::vector<Glyph> glyphs;
  for (unsigned i = 0; i < count; ++i) {
    glyphs.push_back({.typeface = this,
                      .id = infos[i].codepoint,
                      .cluster = infos[i].cluster,
                      .offset = {places[i].x_offset / units_per_em_, places[i].y_offset / units_per_em_},
                      .advance = places[i].x_advance / units_per_em_});
  }
  return glyphs;
}

double Typeface::advance(std::uint32_t glyph) const {
  const std::scoped_lock lock(harfbuzz_mutex());
  return hb_font_get_glyph_h_advance(font_.get(), glyph) / units_per_em_;
}

GlyphOutline Typeface::outline(std::uint32_t glyph) const {
  const std::scoped_lock lock(harfbuzz_mutex());
  const Owned<hb_draw_funcs_t> pen{hb_draw_funcs_create(), hb_draw_funcs_destroy};
  hb_draw_funcs_set_move_to_func(pen.get(), start_loop, nullptr, nullptr);
  hb_draw_funcs_set_line_to_func(pen.get(), draw_line, nullptr, nullptr);
  hb_draw_funcs_set_cubic_to_func(pen.get(), draw_cubic, nullptr, nullptr);
  GlyphOutline loops;
  hb_font_get_glyph_shape(font_.get(), glyph, pen.get(), &loops);
  std::erase_if(loops, [](const std::vector<Bezier>& loop) { return loop.empty(); });
  for (std::vector<Bezier>& loop : loops) {
    for (Bezier& curve : loop) {
      for (ControlPoint& control : curve) control.at = control.at / units_per_em_;
    }
  }
  return loops;
}

}  // namespace nestwright::formats
