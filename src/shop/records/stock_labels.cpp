// Pictures of what lies on the rack, and its stickers.
#include "formats/paper/stock_label.hpp"
#include "formats/paper/wording.hpp"
#include "formats/svg/writer.hpp"
#include "shop/log.hpp"
#include "shop/records/inventory.hpp"

namespace nestwright::shop {
namespace {

Json whole_stock_row(Sql& sql, const std::string& id) {
  return found(sql.row("SELECT * FROM stock WHERE id = $1", id), "stock");
}

// Named by its code.
Part stock_shape(const Json& row) {
  Part shape{"", Contour::rectangle({{}, {row["width"], row["height"]}})};
  if (!row["drawing"].is_null()) shape = remnant_shape(row["drawing"]);
  shape.name = row["code"];
  return shape;
}

}  // namespace

std::string stock_picture(Sql& sql, const std::string& id) {
  const Part shape = stock_shape(whole_stock_row(sql, id));
  const Box box = bounds(shape.outline);
  const double line = length(box.size()) / 80;
  return formats::svg_text({{{.contours = contours_of(shape), .pen = {"stock", 0x4A5560}, .fill = 0xD5DBE1}}},
                           box.grown(line), line);
}

std::string stock_label(Sql& sql, const std::string& id, bool inches) {
  const Json row = whole_stock_row(sql, id);
  const formats::Wording words{inches};
  std::vector<std::string> lines{row["material"].get<std::string>(), words.length(row["thickness"], 3) + " thick",
                                 words.size({row["width"], row["height"]})};
  if (const std::string heat = row["heat"]; !heat.empty()) lines.push_back("Heat " + heat);
  formats::Paper label = formats::stock_label(stock_shape(row), lines);
  for (const Diagnostic& each : label.diagnostics) log(Level::kWarning, "a stock label: " + each.message);
  return std::move(label.pdf);
}

}  // namespace nestwright::shop
