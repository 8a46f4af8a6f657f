// From uploaded drawings and lists to a project's parts.
#include <fmt/format.h>

#include <set>

#include "formats/reports/diagnostics.hpp"
#include "formats/svg/writer.hpp"
#include "model/diagnostics.hpp"
#include "model/limits.hpp"
#include "model/text.hpp"
#include "model/units.hpp"
#include "model/uuid.hpp"
#include "nestwright/drawings.hpp"
#include "shop/queue/job_options.hpp"
#include "shop/queue/queued_job.hpp"
#include "shop/records/projects.hpp"
#include "shop/records/uploaded_parts.hpp"

namespace nestwright::shop {
namespace {

// What a list says of a part, in the form of the schema Rules.
Json rules_of(const UploadedPart& listed) {
  const formats::ListedPart& wanted = listed.wanted;
  Json rules = Json::object();
  if (!listed.pick.empty()) {
    rules["shape"] = static_cast<int>(std::clamp(parse_number(listed.pick).value_or(0), 0.0, 1e9));
  }
  if (wanted.rotations) rules["rotations"] = to_text(*wanted.rotations);
  if (wanted.mirror.value_or(false)) rules["mirror"] = true;
  if (wanted.filler) rules["filler"] = true;
  if (wanted.priority != 0) rules["priority"] = wanted.priority;
  for (const char* unit : {"mm", "cm", "m", "in", "ft", "pt", "mil"}) {
    if (wanted.mm_per_unit == parse_unit(unit)) rules["units"] = unit;
  }
  return rules;
}

// A part's row names its drawing already, so the messages go without the heading that `in_file` gave them.
Diagnostics as_stored(Diagnostics diagnostics, const std::string& file) {
  for (Diagnostic& each : diagnostics) {
    const std::string heading = in_file({}, each.file).message;
    if (each.message.starts_with(heading)) each.message.erase(0, heading.size());
    each.file = file;
  }
  return diagnostics;
}

// The columns of `items` that come from reading the drawing by the rules: its size, picture and diagnostics.
Json drawing_columns(const std::string& file, const std::string& bytes, const Json& rules, Diagnostics known = {}) {
  const std::string name = std::filesystem::path(file).stem().string() + ".dxf";  // it is known by its content
  // Nothing is nested here. The sheet is given only because a request must have stock.
  const Prepared read = prepare(
      {.inputs = {input_for(name, 1, rules)}, .sheets = {"6000x2500"}, .files = Files::in_memory({{name, bytes}})});
  Drawing picture;
  Box all;
  for (const Order& order : read.nests.front().job.orders) {
    picture.figures.push_back({.contours = contours_of(order.part), .pen = {"parts", 0x1B3A57}, .fill = 0xA5C8E4});
    all.add(bounds(order.part.outline));
  }
  const Point size = bounds(read.nests.front().job.orders.front().part.outline).size();
  // The width of the picture's lines, which suits a thumbnail whatever the size of the part.
  const double line = length(all.size()) / 80;
  Json columns{{"rules", rules},
               {"width", rounded(size.x, 3)},
               {"height", rounded(size.y, 3)},
               {"picture", formats::svg_text(picture, all.grown(line), line)}};
  append(known, read.diagnostics);
  formats::put_diagnostics(columns, as_stored(known, file));
  return columns;
}

// A bare new revision keeps the quantity, and the rules that are not about reading the old drawing.
void carry_over(const Json& old, Json& row) {
  row["quantity"] = old["quantity"];
  for (const auto& rule : old["rules"].items()) {
    if (rule.key() == "shape" || rule.key() == "units" || row["rules"].contains(rule.key())) continue;
    row["rules"][rule.key()] = rule.value();
  }
}

}  // namespace

Json add_parts(Shop& shop, const std::string& project_id, const std::map<std::string, std::string>& files,
               const std::map<std::string, std::string>& fields) {
  Diagnostics warnings;
  // Every drawing is read before anything is stored, so a bad upload changes nothing. `paths` holds where each file
  // will be stored, and `rows` the parts by their number and stock key.
  std::map<std::shared_ptr<const std::string>, std::string> paths;
  std::map<std::pair<std::string, std::string>, Json> rows;
  std::set<std::pair<std::string, std::string>> counted_anew;
  Sql reader(shop.database);
  const bool is_order = !project(reader, project_id)["due_date"].is_null();
  for (const UploadedPart& each : uploaded_parts(files, fields, is_order, warnings)) {
    const std::string& file = each.file;
    const std::string number = printable(each.wanted.name);
    const std::string material =
        each.wanted.material.empty() ? std::string(kUnknownMaterial) : printable(each.wanted.material);
    const double thickness = each.wanted.thickness.value_or(0);
    paths.try_emplace(each.bytes, fmt::format("{}parts/{}{}", kBucket, new_uuid(),
                                              lower_case(file).ends_with(".svg") ? ".svg" : ".dxf"));
    Json& row = rows[{composed(number), stock_key(material, thickness)}];
    if (!row.is_null() && (row["dxf_path"] != paths[each.bytes] || row["rules"] != rules_of(each))) {
      throw Error(fmt::format("two different parts are named {}; rename one", number));
    }
    if (each.has_quantity) counted_anew.emplace(composed(number), stock_key(material, thickness));
    const int quantity = value_or(row, "quantity", 0) + each.wanted.quantity;
    require_within(quantity, 1, limits::kCopies, "quantity of " + number);
    if (row.is_null()) row = drawing_columns(file, *each.bytes, rules_of(each), each.diagnostics);
    row.update({{"project_id", project_id},
                {"item_number", number},
                {"name", file},
                {"material", material},
                {"thickness", thickness},
                {"stock_key", stock_key(material, thickness)},
                {"quantity", quantity},
                {"dxf_path", paths[each.bytes]}});
  }
  Json parts = Json::array();
  change_project(shop, project_id, [&](Sql& sql, std::vector<std::string>& dropped) {
    for (const auto& [bytes, path] : paths) shop.store->put(sql, path, *bytes);
    std::map<std::pair<std::string, std::string>, Json> ids;  // of the parts that are there, keyed as `rows` is
    for (const Json& item :
         sql.rows("SELECT id, item_number, stock_key FROM items WHERE project_id = $1", project_id)) {
      const std::pair<std::string, std::string> key(composed(item["item_number"].get<std::string>()),
                                                    item["stock_key"]);
      // If both spellings of a number are stored, the upload replaces the one that it spells exactly.
      const auto upload = rows.find(key);
      if (upload != rows.end() && (!ids.contains(key) || item["item_number"] == upload->second["item_number"])) {
        ids[key] = item["id"];
      }
    }
    const Json due_date = project(sql, project_id)["due_date"];
    for (auto& [key, row] : rows) {
      const Json old =
          sql.row("DELETE FROM items WHERE id = $1 RETURNING id, dxf_path, quantity, made, rules", ids[key]);
      if (!old.is_null()) {
        dropped.push_back(old["dxf_path"]);
        if (!counted_anew.contains(key)) carry_over(old, row);
        warnings.push_back(
            diagnostic("part_replaced", key.first + " replaces the part of that number", {.part = key.first}));
      }
      row.update({{"id", value_or(old, "id", new_uuid())}, {"made", value_or(old, "made", 0)}, {"due_date", due_date}});
      sql.insert("items", row);
      parts.push_back(part(sql, row["id"]));
    }
  });
  Json answer{{"parts", parts}};
  formats::put_diagnostics(answer, warnings);
  return answer;
}

Json change_part(Shop& shop, const std::string& id, const Json& changes) {
  Sql sql(shop.database);
  const Json old = part(sql, id);
  Json row{{"material", old["material"]}, {"thickness", old["thickness"]}};
  row.update(changes);
  row["material"] = trimmed(row["material"].get<std::string>());
  if (row["material"].get<std::string>().empty()) row["material"] = kUnknownMaterial;
  row["stock_key"] = stock_key(row["material"], row["thickness"]);
  if (changes.contains("quantity")) row["quantity"] = changes["quantity"].get<int>();
  if (changes.contains("rules")) {
    row.update(drawing_columns(old["name"], shop.store->get(sql, old["dxf_path"]), changes["rules"]));
  }
  change_project(shop, old["project_id"], [&](Sql& held, auto&) {
    if (row["stock_key"] != stock_key(old["material"], old["thickness"])) require_not_nested(part(held, id));
    try {
      held.update("items", id, row);
    } catch (const StateConflict&) {
      throw StateConflict("the project has a part of that number, material and thickness already");
    }
  });
  return part(sql, id);
}

}  // namespace nestwright::shop
