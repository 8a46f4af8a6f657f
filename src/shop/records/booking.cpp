#include "shop/records/booking.hpp"

#include "formats/reports/result_names.hpp"
#include "model/layouts.hpp"
#include "model/uuid.hpp"
#include "parts/leftover.hpp"
#include "shop/records/inventory.hpp"
#include "shop/records/sheets.hpp"

namespace nestwright::shop {
namespace {

// Nobody looks at these before they go on the rack, so only a straight cut is relied on, and only where much is left.
std::vector<Part> leftovers_taken_at_once(const Nest& nest, std::size_t sheet) {
  constexpr double kNarrowest = 50;  // mm
  if (sheet + 1 < nest.sheets.size() && !nest.job.stock[nest.sheets[sheet].stock].remnant) return {};
  std::optional<Part> piece = parts::cropped_leftover(nest, sheet, kNarrowest);
  return piece ? std::vector{std::move(*piece)} : std::vector<Part>();
}

std::vector<Part> leftovers_of_waiting(const Nest& nest, std::size_t sheet) {
  constexpr double kNarrowest = 100;  // mm
  constexpr std::size_t kMost = 4;
  std::vector<Part> pieces = parts::true_leftovers(nest, sheet, kNarrowest);
  if (pieces.size() > kMost) pieces.erase(pieces.begin() + kMost, pieces.end());
  return pieces;
}

// As the schema SheetPart gives them, with no copies yet.
std::map<std::string, Json> sheet_parts_of(Sql& sql, const Json& job) {
  std::map<std::string, Json> by_id;
  for (Json& item :
       sql.rows("SELECT item_id, item_number, order_id AS project_id, project_code, customer, due_date FROM "
                "nest_job_items JOIN projects ON projects.id = COALESCE(order_id, $2) WHERE job_id = $1",
                job["id"], job["project_id"])) {
    item.update({{"quantity", 0}, {"scrapped", 0}});
    by_id[item["item_id"]] = item;
  }
  return by_id;
}

Json parts_on(const Sheet& sheet, const Outcome& outcome, const std::map<std::string, Json>& by_id) {
  std::map<const QueuedItem*, int> copies;
  for (const Placement& placement : sheet.placements) ++copies[outcome.item_of_order[placement.order]];
  copies.erase(nullptr);
  Json parts = Json::array();
  for (const auto& [item, count] : copies) {
    if (by_id.contains(item->item_id)) parts.emplace_back(by_id.at(item->item_id))["quantity"] = count;
  }
  return parts;
}

// The names of the programs, by the index of the sheet.
std::map<std::size_t, Json> programs_in(const Delivery& delivery) {
  std::map<std::size_t, Json> programs;
  for (const OutputFile& file : delivery.files) {
    const std::optional<formats::SheetFile> named = formats::sheet_file_named(file.name);
    if (named && named->is_program) programs.try_emplace(named->index, file.name);
  }
  return programs;
}

}  // namespace

Booking::Booking(const Json& job, const Json& offered, const Outcome& outcome)
    : job_(job), offered_(offered), outcome_(outcome), leftovers_(outcome.nest.sheets.size(), Json::array()) {
  if (offered.is_null()) return;
  const Layouts layouts(outcome.nest);
  for (std::size_t i = 0; i < leftovers_.size(); ++i) {
    if (job["reserve"] && layouts.is_repeat(i)) {
      leftovers_[i] = leftovers_[layouts.like(i).front()];
      continue;
    }
    for (const Part& piece : (job["reserve"] ? leftovers_of_waiting : leftovers_taken_at_once)(outcome.nest, i)) {
      leftovers_[i].push_back(leftover_row(piece));
    }
  }
}

void Booking::book(Sql& sql) const {
  if (job_["reserve"]) {
    reserve_sheets(sql);
  } else if (!offered_.is_null()) {
    take_sheets(sql);
  }
}

Json Booking::stock_of(std::size_t sheet) const {
  const std::size_t stock = outcome_.nest.sheets[sheet].stock;
  return stock < offered_.size() ? offered_[stock] : Json();
}

void Booking::take_sheets(Sql& sql) const {
  for (std::size_t i = 0; i < leftovers_.size(); ++i) {
    const Json stock = stock_of(i);
    const Cause cause{"", job_["id"], i + 1, job_["project_code"], value_or(stock, "heat", std::string())};
    if (!stock.is_null()) take_stock(sql, stock["id"], false, cause);
    for (const Json& leftover : leftovers_[i]) add_remnant(sql, job_["material"], job_["thickness"], leftover, cause);
  }
}

void Booking::reserve_sheets(Sql& sql) const {
  const std::map<std::string, Json> by_id = sheet_parts_of(sql, job_);
  std::map<std::size_t, Json> programs = programs_in(outcome_.delivery);
  const Json now = sql.now();
  for (std::size_t i = 0; i < leftovers_.size(); ++i) {
    const Sheet& sheet = outcome_.nest.sheets[i];
    const Json parts = parts_on(sheet, outcome_, by_id);
    Json row{{"id", new_uuid()},
             {"job_id", job_["id"]},
             {"sheet_index", i + 1},
             {"state", "waiting"},
             {"material", job_["material"]},
             {"thickness", job_["thickness"]},
             {"width", sheet.width},
             {"height", sheet.height},
             {"heat", ""},
             {"program", programs[i]},
             {"parts", parts},
             {"leftovers", leftovers_[i]},
             {"due_date", first_due_among(parts)},
             {"created_at", now}};
    if (const Json stock = stock_of(i); !stock.is_null()) {
      move_stock(sql, stock["id"], {"reserved", 0, 1}, {"", job_["id"], i + 1, orders_among(parts)});
      row.update({{"stock_id", stock["id"]}, {"stock_code", stock["code"]}, {"heat", stock["heat"]}});
    }
    sql.insert("sheets", row);
  }
  // What found no place is wanted again.
  sql.rows("UPDATE nest_job_items SET nested = COALESCE(placed, 0) WHERE job_id = $1 AND nested > 0", job_["id"]);
}

}  // namespace nestwright::shop
