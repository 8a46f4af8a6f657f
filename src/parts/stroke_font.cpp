#include "parts/stroke_font.hpp"

#include <cassert>

#include "geometry/trigonometry.hpp"
#include "model/text.hpp"

namespace nestwright::parts {
namespace {

constexpr Point kGlyphSize{4, 6};    // in the units of the table below
constexpr double kGlyphPitch = 5.3;  // from one letter to the next

// Strokes are parted by "|". After a point, L and R go on by a half turn to the left or right; l and r by a quarter.
constexpr auto kGlyphs = std::to_array<std::pair<char, std::string_view>>({
    {'A', "0,0 2,6 4,0|0.67,2 3.33,2"},
    {'B', "0,3 2.5,3L 2.5,6 0,6 0,0 2.5,0L 2.5,3"},
    {'C', "4,4L 0,4 0,2L 4,2"},
    {'D', "0,0 0,6 2,6r 4,4 4,2r 2,0 0,0"},
    {'E', "4,6 0,6 0,0 4,0|0,3 3,3"},
    {'F', "4,6 0,6 0,0|0,3 3,3"},
    {'G', "3.7,5.2 2,6l 0,4 0,2L 4,2 4,3 2.2,3"},
    {'H', "0,0 0,6|4,0 4,6|0,3 4,3"},
    {'I', "1,0 3,0|2,0 2,6|1,6 3,6"},
    {'J', "0,2L 4,2 4,6"},
    {'K', "0,0 0,6|4,6 0,2|1.4,3.4 4,0"},
    {'L', "0,6 0,0 4,0"},
    {'M', "0,0 0,6 2,2.5 4,6 4,0"},
    {'N', "0,0 0,6 4,0 4,6"},
    {'O', "4,4L 0,4 0,2L 4,2 4,4"},
    {'P', "0,0 0,6 2.4,6R 2.4,2.8 0,2.8"},
    {'Q', "4,4L 0,4 0,2L 4,2 4,4|2.3,1.7 4,0"},
    {'R', "0,0 0,6 2.4,6R 2.4,2.8 0,2.8|2,2.8 4,0"},
    {'S', "3.7,6 1.5,6L 1.5,3 2.5,3R 2.5,0 0.3,0"},
    {'T', "0,6 4,6|2,6 2,0"},
    {'U', "0,6 0,2L 4,2 4,6"},
    {'V', "0,6 2,0 4,6"},
    {'W', "0,6 1,0 2,4 3,0 4,6"},
    {'X', "0,0 4,6|0,6 4,0"},
    {'Y', "0,6 2,3 4,6|2,3 2,0"},
    {'Z', "0,6 4,6 0,0 4,0"},
    {'0', "3.7,4.3L 0.3,4.3 0.3,1.7L 3.7,1.7 3.7,4.3|1.3,2 2.7,4"},
    {'1', "0.7,4.7 2.2,6 2.2,0"},
    {'2', "0.2,4.2R 3.8,4.2 3.4,3.2 0.2,0 4,0"},
    {'3', "0.3,6 2.4,6R 2.4,3 1.3,3|2.4,3R 2.4,0 0.3,0"},
    {'4', "3,0 3,6 0,1.8 4,1.8"},
    {'5', "3.7,6 0.5,6 0.3,3.6 2.2,3.6R 2.2,0 0.2,0"},
    {'6', "3.2,6 2.2,6l 0.2,4 0.2,1.8L 3.8,1.8L 0.2,1.8"},
    {'7', "0,6 4,6 1.4,0"},
    {'8', "2,3.3L 2,6L 2,3.3R 2,0R 2,3.3"},
    {'9', "0.8,0 1.8,0l 3.8,2 3.8,4.2L 0.2,4.2L 3.8,4.2"},
    {'-', "0.8,3 3.2,3"},
    {'_', "0,0 4,0"},
    {'.', "2,0 2,0.5"},
    {',', "2.2,0.6 1.7,-0.6"},
    {':', "2,1 2,1.5|2,4 2,4.5"},
    {'/', "0.5,0 3.5,6"},
    {'+', "0.3,3 3.7,3|2,1.3 2,4.7"},
    {'=', "0.3,2 3.7,2|0.3,4 3.7,4"},
    {'#', "1,0 1.6,6|2.4,0 3,6|0,2 4,2|0,4 4,4"},
    {'(', "2.8,6l 2.8,0"},
    {')', "1.2,6r 1.2,0"},
    {'\'', "2,6 2,4.5"},
    {' ', ""},
});

// The letter under the accent, from U+00C0 on.
constexpr std::string_view kUnaccented =
    "AAAAAA?CEEEEIIIIDNOOOOOXOUUUUY??AAAAAA?CEEEEIIIIDNOOOOO?OUUUUY?YAAAAAACCCCCCCCDDDDEEEEEEEEEEGGGG"
    "GGGGHH??IIIIIIIIII??JJKK?LLLLLL??LLNNNNNN???OOOOOO??RRRRRRSSSSSSSSTTTT??UUUUUUUUUUUUWWYYYZZZZZZS";

auto glyph_for(char letter) { return std::ranges::find(kGlyphs, letter, &decltype(kGlyphs)::value_type::first); }

// Reads one stroke of the table.
Contour stroke_in(std::string_view text) {
  Contour stroke;
  for (std::string_view word : split(text, ' ')) {
    const std::size_t turn = std::string_view("LRlr").find(word.back());
    double bulge = 0;
    if (turn != std::string_view::npos) {
      bulge = (turn < 2 ? 1 : trig::tan(kPi / 8)) * (turn % 2 == 0 ? 1 : -1);
      word.remove_suffix(1);
    }
    const std::vector<std::string_view> numbers = split(word, ',');
    stroke.vertices.push_back({{parse_number(numbers[0]).value_or(0), parse_number(numbers[1]).value_or(0)}, bulge});
  }
  return stroke;
}

}  // namespace

std::optional<std::string> spelled_for_strokes(std::u32string_view text) {
  std::string spelled;
  for (const char32_t code : text) {
    if (code >= 0x300 && code < 0x370) continue;  // an accent on its own
    char letter = code < 0x80 ? static_cast<char>(code >= 'a' && code <= 'z' ? code - 'a' + 'A' : code) : '?';
    if (code >= 0xC0 && code - 0xC0 < kUnaccented.size()) letter = kUnaccented[code - 0xC0];
    if (code != U'ß' && glyph_for(letter) == kGlyphs.end()) return std::nullopt;
    spelled += code == U'ß' ? "SS" : std::string(1, letter);
  }
  return spelled;
}

std::vector<Contour> strokes_of(const Lettering& lettering) {
  const Point size{kGlyphPitch * (static_cast<double>(lettering.text.size()) - 1) + kGlyphSize.x, kGlyphSize.y};
  const double scale = std::min(lettering.height / size.y, width(lettering) / size.x);
  Transform place = Transform::move(lettering.at) * Transform::turn(lettering.degrees) *
                    Transform::scale(scale, scale) *
                    Transform::move({-size.x * lettering.align.x, -size.y * lettering.align.y});
  std::vector<Contour> strokes;
  for (const char letter : lettering.text) {
    assert(glyph_for(letter) != kGlyphs.end());
    for (const std::string_view stroke : split(glyph_for(letter)->second, '|')) {
      if (!stroke.empty()) strokes.push_back(transformed(stroke_in(stroke), place));
    }
    place = place * Transform::move({kGlyphPitch, 0});
  }
  return strokes;
}

}  // namespace nestwright::parts
