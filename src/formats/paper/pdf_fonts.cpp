// Composite fonts and their maps to Unicode are in sections 9.7 and 9.10 of ISO 32000-1.
#include "formats/paper/pdf_fonts.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

namespace nestwright::formats {
namespace {

// Writes a text object. Glyphs that follow each other on one baseline share a TJ operator.
class TextObject {
 public:
  TextObject(Point start, double size) : start_(start), size_(size) {}

  // `at` is in ems from the start of the line. `advance` is how far the font moves the pen by itself.
  void show(std::size_t font, std::size_t code, Point at, double advance) {
    if (font != font_) {
      add(fmt::format("/F{} ", font_ = font));
      append_pdf_numbers(operators_, {size_});
      operators_ += "Tf\n";
    }
    if (at.y != pen_.y) add("");
    if (!is_in_array_) {
      operators_ += "1 0 0 -1 ";
      append_pdf_numbers(operators_, {start_.x + at.x * size_, start_.y - at.y * size_});
      operators_ += "Tm[<";
    } else if (const double kerning = (pen_.x - at.x) * kGlyphUnitsPerEm; std::abs(kerning) > 0.01) {
      operators_ += '>';
      append_pdf_numbers(operators_, {kerning}, 2);
      operators_ += '<';
    }
    operators_ += fmt::format("{:04X}", code);
    is_in_array_ = true;
    pen_ = at + Point{advance, 0};
  }

  void add(std::string_view operators) {
    if (std::exchange(is_in_array_, false)) operators_ += ">]TJ\n";
    operators_ += operators;
  }

  std::string finished() {
    add("ET\n");
    return std::move(operators_);
  }

 private:
  Point start_;
  double size_;
  std::string operators_ = "BT\n";
  std::size_t font_ = std::string::npos;
  Point pen_;
  bool is_in_array_ = false;
};

std::string unicode_map(const std::map<std::size_t, std::u32string>& meanings) {
  constexpr std::size_t kLongestBlock = 100;  // entries
  std::string map =
      "/CIDInit /ProcSet findresource begin\n12 dict begin\nbegincmap\n"
      "/CIDSystemInfo <</Registry (Adobe) /Ordering (UCS) /Supplement 0>> def\n"
      "/CMapName /Adobe-Identity-UCS def\n/CMapType 2 def\n1 begincodespacerange\n<0000> <FFFF>\nendcodespacerange\n";
  auto entry = meanings.begin();
  for (std::size_t done = 0; done < meanings.size(); done += kLongestBlock) {
    const std::size_t count = std::min(meanings.size() - done, kLongestBlock);
    map += fmt::format("{} beginbfchar\n", count);
    for (std::size_t i = 0; i < count; ++i, ++entry) {
      map += fmt::format("<{:04X}> <{}>\n", entry->first, utf16_digits(entry->second));
    }
    map += "endbfchar\n";
  }
  return map + "endcmap\nCMapName currentdict /CMap defineresource pop\nend\nend\n";
}

// Six capitals that tell subsets of one font apart, when files are merged.
std::string subset_tag(const std::map<std::uint32_t, std::size_t>& codes) {
  std::uint64_t hash = 0;
  for (const auto& [glyph, code] : codes) hash = (hash * 8191 + glyph) * 8191 + code;
  std::string tag;
  for (; tag.size() < 6; hash /= 26) tag += static_cast<char>('A' + hash % 26);
  return tag;
}

}  // namespace

std::size_t PdfFonts::subset_for(const Typeface* typeface) {
  const std::size_t index = std::ranges::find(subsets_, typeface, &Subset::typeface) - subsets_.begin();
  if (index == subsets_.size()) subsets_.push_back({typeface});
  return index;
}

std::size_t PdfFonts::code_of(std::uint32_t glyph, Subset& subset) {
  const auto [entry, is_new] = subset.codes.try_emplace(glyph, subset.glyphs.size());
  if (is_new) {
    const double advance = std::round(subset.typeface->advance(glyph) * kGlyphUnitsPerEm) / kGlyphUnitsPerEm;
    subset.glyphs.push_back({subset.typeface->outline(glyph), advance});
  }
  return entry->second;
}

std::string PdfFonts::show(const ShapedLine& line, Point start, double size) {
  std::vector<std::size_t> bounds{line.text.size()};  // of the clusters, in the text
  for (const Glyph& glyph : line.glyphs) bounds.push_back(glyph.cluster);
  std::ranges::sort(bounds);

  TextObject object(start, size);
  double pen = 0;
  for (auto glyph = line.glyphs.begin(); glyph != line.glyphs.end();) {
    const std::size_t cluster = glyph->cluster;
    const auto end = std::find_if(glyph, line.glyphs.end(), [&](const Glyph& each) { return each.cluster != cluster; });
    const std::u32string meaning = line.text.substr(cluster, *std::ranges::upper_bound(bounds, cluster) - cluster);
    const std::size_t font = subset_for(glyph->typeface);
    Subset& subset = subsets_[font];
    // The font's map gives each glyph one meaning. Any other cluster is spelled out where it stands.
    constexpr std::size_t kLongestMeaning = 16;  // characters; readers limit the entries of a map
    const bool is_mapped = end - glyph == 1 && meaning.size() <= kLongestMeaning &&
                           subset.meanings.try_emplace(code_of(glyph->id, subset), meaning).first->second == meaning;
    if (!is_mapped) object.add(fmt::format("/Span<</ActualText<FEFF{}>>>BDC\n", utf16_digits(meaning)));
    for (; glyph != end; ++glyph) {
      const std::size_t code = code_of(glyph->id, subset);
      object.show(font, code, Point{pen, 0} + glyph->offset, subset.glyphs[code].advance);
      pen += glyph->advance;
    }
    if (!is_mapped) object.add("EMC\n");
  }
  return object.finished();
}

std::string PdfFonts::embed(const Subset& subset, PdfFile& file) {
  const std::string name = subset_tag(subset.codes) + "+" + subset.typeface->name();
  const Box box = font_bounds(subset.glyphs);
  std::string corners;
  append_pdf_numbers(corners, {box.low.x, box.low.y, box.high.x, box.high.y});
  std::string widths;
  for (const CffGlyph& glyph : subset.glyphs) append_pdf_numbers(widths, {glyph.advance * kGlyphUnitsPerEm});

  const std::string program = file.add_stream(cff_font(name, subset.glyphs), "/Subtype/CIDFontType0C");
  // The measures are those of Noto Sans. Readers use them to show a selection.
  const std::string descriptor =
      file.add(fmt::format("<</Type/FontDescriptor/FontName/{}/Flags 4/FontBBox[{}]/ItalicAngle 0/Ascent 1069"
                           "/Descent -293/CapHeight 714/StemV 80/FontFile3 {}>>",
                           name, corners, program));
  const std::string glyphs =
      file.add(fmt::format("<</Type/Font/Subtype/CIDFontType0/BaseFont/{}/FontDescriptor {}/W[0[{}]]"
                           "/CIDSystemInfo<</Registry(Adobe)/Ordering(Identity)/Supplement 0>>>>",
                           name, descriptor, widths));
  const std::string map = file.add_stream(unicode_map(subset.meanings));
  return file.add(
      fmt::format("<</Type/Font/Subtype/Type0/BaseFont/{}/Encoding/Identity-H/DescendantFonts[{}]/ToUnicode {}>>", name,
                  glyphs, map));
}

std::string PdfFonts::embed_in(PdfFile& file) const {
  std::string entries;
  for (std::size_t i = 0; i < subsets_.size(); ++i) entries += fmt::format("/F{} {}", i, embed(subsets_[i], file));
  return "<<" + entries + ">>";
}

}  // namespace nestwright::formats
