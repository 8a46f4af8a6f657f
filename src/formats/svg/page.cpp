#include "formats/svg/page.hpp"

#include <fmt/format.h>

#include "formats/svg/values.hpp"
#include "formats/svg/xml.hpp"
#include "model/text.hpp"
#include "model/units.hpp"
#include "nestwright/model/error.hpp"

namespace nestwright::formats::svg {
namespace {

constexpr double kCssDpi = 96;  // CSS defines a pixel as 1/96 in

struct Maker {
  const char* name;
  double dpi;
};

// The program that made the file, if its pixels are not those of CSS.
std::optional<Maker> maker_with_own_pixels(pugi::xml_node root) {
  if (const std::string_view version = attribute(root, "inkscape:version"); !version.empty()) {
    const bool old = version.starts_with("0.") && version.substr(0, 4) < "0.92";
    return old ? std::optional(Maker{"Inkscape before 0.92", 90}) : std::nullopt;
  }
  const auto names_illustrator = [](pugi::xml_node node) {
    return node.type() == pugi::node_comment &&
           std::string_view(node.value()).find("Adobe Illustrator") != std::string_view::npos;
  };
  // Its "Export As" leaves no comment, but names the root after the layer.
  if (!root.parent().find_child(names_illustrator).empty() || !root.find_child(names_illustrator).empty() ||
      !attribute(root, "data-name").empty()) {
    return Maker{"Illustrator", 72};
  }
  return std::nullopt;
}

// The page's width or height. Nothing for a percentage or for zero, which give no size.
std::optional<Length> side_of(pugi::xml_node root, std::string_view name) {
  std::string_view text = attribute(root, name);
  for (const std::string_view item : split(attribute(root, "style"), ';')) {  // which wins, as in a browser
    const std::vector<std::string_view> declaration = split(item, ':');
    if (declaration.size() == 2 && trimmed(declaration[0]) == name && parse_length(declaration[1])) {
      text = declaration[1];
    }
  }
  const std::optional<Length> side = parse_svg_length(text);
  if (side && side->value < 0) throw Error(fmt::format("the page's {} is below zero", name));
  return side && !side->is_share && side->value > 0 ? side : std::nullopt;
}

}  // namespace

// With a viewBox, the page's width and height give the scale. Without one, a user unit is a pixel. A unit that the user
// gives overrides both.
Page page_of(pugi::xml_node root, const ImportOptions& options, Canvas& canvas) {
  const std::optional<Length> width = side_of(root, "width");
  const std::optional<Length> height = side_of(root, "height");
  const std::optional<Box> view = parse_view_box(attribute(root, "viewBox"));
  const double stated_unit = view ? width.value_or(height.value_or(Length{})).mm_per_unit : 0;
  const std::optional<Maker> maker = maker_with_own_pixels(root);
  Page page{{}, {}, options.dpi.value_or(maker ? maker->dpi : kCssDpi), "unspecified"};
  if (stated_unit > 0) page.units = stated_unit == kMmPerInch ? "in" : std::fmod(stated_unit, 1) == 0 ? "mm" : "pt";
  if (maker && stated_unit == 0 && !options.dpi && !options.mm_per_unit) {
    canvas.warn("pixel_size_assumed",
                fmt::format("it was made by {}, so its pixels were read at {:g} to the inch", maker->name, maker->dpi),
                {.advice = "--dpi overrides", .remedy = Remedy{"dpi", fmt::format("{:g}", maker->dpi)}});
  }

  const double pixel = kMmPerInch / page.dpi;
  const auto mm = [&](const std::optional<Length>& side) {
    return side ? side->value * (side->mm_per_unit > 0 ? side->mm_per_unit : pixel) : 0;
  };
  Point size{mm(width), mm(height)};
  page.size = view ? view->size() : size / pixel;
  page.transform = Transform::scale(pixel, pixel);
  if (view) {
    const double scale = width ? size.x / page.size.x : height ? size.y / page.size.y : pixel;
    if (!width || !height) size = page.size * scale;
    page.transform = view_transform(*view, size, attribute(root, "preserveAspectRatio"));
  }
  if (options.mm_per_unit) {
    page.transform = Transform::scale(*options.mm_per_unit, *options.mm_per_unit);
    size = page.size * *options.mm_per_unit;
  }
  // Y runs down in SVG, and up in a drawing.
  page.transform = Transform{{1, 0}, {0, -1}, {0, size.y}} * page.transform;
  if (size.x > 0 && size.y > 0) page.box = {{}, size};
  return page;
}

}  // namespace nestwright::formats::svg
