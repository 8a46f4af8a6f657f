#include "shop/records/inventory.hpp"

#include <fmt/format.h>

#include "formats/dxf/writer.hpp"
#include "model/diagnostics.hpp"
#include "model/layers.hpp"
#include "model/limits.hpp"
#include "model/text.hpp"
#include "model/units.hpp"
#include "model/uuid.hpp"
#include "options/json_options.hpp"
#include "shop/shop.hpp"

namespace nestwright::shop {
namespace {

// Kinds of sheet in a job. Remnants may take the rest of the kinds of stock that a job can have.
constexpr int kMostSheets = 50;

std::string select_stock(const std::string& rest) {
  return "SELECT id, code, name, material, thickness, width, height, quantity, reserved, cost, heat, is_remnant, "
         "source_job_id, created_at FROM stock " +
         rest;
}

Json stock_by_id(Sql& sql, const std::string& id) { return found(sql.row(select_stock("WHERE id = $1"), id), "stock"); }

Json with_trimmed_heat(Json row) {
  if (row.contains("heat")) row["heat"] = trimmed(row["heat"].get<std::string>());
  return row;
}

// Its code has the number of its first entry in the ledger, so no code is ever used twice.
Json put_on_rack(Sql& sql, const Json& stock, const std::string& kind, const Cause& cause) {
  Json row{{"id", new_uuid()}, {"name", ""}, {"is_remnant", false}, {"created_at", sql.now()}};
  row.update(with_trimmed_heat(stock));
  const bool is_remnant = row["is_remnant"];
  const int count = value_or(row, "quantity", is_remnant ? 1 : 0);
  row.update({{"code", fmt::format("{}{}", is_remnant ? 'R' : 'S', next_entry(sql))},
              {"material", trimmed(row["material"].get<std::string>())},
              {"stock_key", stock_key(row["material"], row["thickness"])},
              {"quantity", is_remnant || !value_or(row, "quantity", Json()).is_null() ? Json(0) : Json()}});
  sql.insert("stock", row);
  move_stock(sql, row["id"], {kind, count}, cause);
  return stock_by_id(sql, row["id"]);
}

void require_unreserved(const Json& stock, int count) {
  if (count >= stock["reserved"].get<int>()) return;
  throw StateConflict(fmt::format("{} is reserved for {}; cut or cancel those first", stock["code"].get<std::string>(),
                                  counted(stock["reserved"], "waiting sheet")));
}

// A null count means as many as it takes.
void recount(Sql& sql, const Json& stock, const Json& count, const Cause& cause) {
  const std::string id = stock["id"];
  if (count == stock["quantity"]) return;
  if (!count.is_null()) require_unreserved(stock, count);
  sql.update("stock", id, {{"quantity", nullptr}});
  move_stock(sql, id, {"counted", (count.is_null() ? 0 : count.get<int>()) - balance_of(sql, id)}, cause);
  sql.update("stock", id, {{"quantity", count}});
}

// Costs can be compared only if every row has one. Returns false if some had to be disregarded.
bool offer_as(const char* option, const Json& rows, QueuedJob& queued) {
  const auto priced = std::count_if(rows.begin(), rows.end(), [](const Json& row) { return !row["cost"].is_null(); });
  for (const Json& row : rows) {
    queued.options[option].push_back(fmt::format("{}x{}:{}:{}", row["width"].get<double>(), row["height"].get<double>(),
                                                 row["free"].is_null() ? "" : options::typed(row["free"]),
                                                 priced == std::ssize(rows) ? options::typed(row["cost"]) : ""));
  }
  return priced == 0 || priced == std::ssize(rows);
}

void offer_sheets(const Json& sheets, QueuedJob& queued) {
  if (offer_as("sheet", sheets, queued)) return;
  queued.diagnostics.push_back(
      diagnostic("stock_cost_missing", "some sheets of the inventory have no cost, so all went by area"));
}

// One piece that is too large for this machine, or too small for anything, must not stop the job.
Json stock_for(Sql& sql, const QueuedJob& queued, const StockSizes& sizes, const std::string& columns,
               const std::string& rest) {
  const Point most = sizes.bed.value_or(Point{limits::kStockSize, limits::kStockSize}) + Point{0.001, 0.001};
  return sql.rows(fmt::format("SELECT {} FROM stock WHERE stock_key = $1 AND width > $2 AND height > $3 AND width <= "
                              "$4 AND height <= $5 AND {}",
                              columns, rest),
                  stock_key(queued.material, queued.thickness), sizes.margins.x, sizes.margins.y, most.x, most.y);
}

[[noreturn]] void refuse_empty_rack(const QueuedJob& queued, const StockSizes& sizes) {
  const std::string fitting =
      sizes.bed ? fmt::format(" and fits the bed, which is {:g} mm in X and {:g} mm in Y", sizes.bed->x, sizes.bed->y)
                : "";
  throw Error(fmt::format("the inventory has no {} of {:g} mm that is free{}; add stock, or give a sheet size",
                          printable(queued.material), queued.thickness, fitting));
}

}  // namespace

Json stock_page(Sql& sql, const std::string& code, Page page) {
  if (!code.empty()) {
    return sql.rows(select_stock("WHERE code = $3 LIMIT $1 OFFSET $2"), page.limit, page.offset, plain_code(code));
  }
  return sql.rows(select_stock("ORDER BY stock_key, is_remnant, created_at LIMIT $1 OFFSET $2"), page.limit,
                  page.offset);
}

Json add_stock(Sql& sql, const Json& stock, const std::string& account) {
  Json added;
  sql.atomically([&] {
    lock_rack(sql);
    added = put_on_rack(sql, stock, "received", {account});
  });
  return added;
}

Json change_stock(Sql& sql, const std::string& id, const Json& changes, const std::string& account) {
  Json stock;
  sql.atomically([&] {
    lock_rack(sql);
    stock = stock_by_id(sql, id);
    Json others = with_trimmed_heat(changes);
    others.erase("quantity");
    sql.update("stock", id, others);
    if (others.contains("heat") && others["heat"] != stock["heat"]) {
      move_stock(sql, id, {"corrected"}, {account});
      sql.rows("UPDATE sheets SET heat = $2 WHERE state = 'waiting' AND stock_id = $1", id, others["heat"]);
    }
    if (changes.contains("quantity")) {
      recount(sql, stock, changes["quantity"].is_null() && stock["is_remnant"] ? Json(1) : changes["quantity"],
              {account});
    }
    stock = stock_by_id(sql, id);
  });
  return stock;
}

void remove_stock(Sql& sql, const std::string& id, const std::string& account) {
  sql.atomically([&] {
    lock_rack(sql);
    require_unreserved(stock_by_id(sql, id), 0);
    move_stock(sql, id, {"removed", -balance_of(sql, id)}, {account});
    sql.rows("DELETE FROM stock WHERE id = $1", id);
  });
}

Json offer_stock(Sql& sql, QueuedJob& queued) {
  if (queued.options.contains("remnant")) {
    throw Error("a job takes its remnants from the inventory or from its options, not both");
  }
  const StockSizes sizes = stock_sizes_for(queued);
  // The largest remnants come first, so that a heap of old scraps hides no useful one.
  const auto on_rack = [&](bool remnants, int most) {
    return stock_for(
        sql, queued, sizes, "id, code, heat, width, height, quantity - reserved AS free, cost, drawing",
        fmt::format("is_remnant = {} AND (quantity IS NULL OR quantity > reserved) ORDER BY CASE WHEN is_remnant THEN "
                    "COALESCE(area, width * height) ELSE 0 END DESC, created_at LIMIT {}",
                    remnants, most));
  };
  const bool has_sheets = queued.options.contains("sheet") || queued.options.contains("roll");
  Json offered = on_rack(true, limits::kStockKinds - kMostSheets);
  const Json sheets = has_sheets ? Json::array() : on_rack(false, kMostSheets);
  if (offered.empty() && sheets.empty() && !has_sheets) refuse_empty_rack(queued, sizes);
  offer_as("remnant", offered, queued);
  for (std::size_t i = 0; i < offered.size(); ++i) {
    if (!offered[i]["drawing"].is_null()) queued.remnant_drawings[i] = offered[i]["drawing"].get<std::string>();
  }
  offer_sheets(sheets, queued);
  queued.options["write_remnant"] = true;
  offered.insert(offered.end(), sheets.begin(), sheets.end());
  return offered;
}

void offer_sheet_sizes(Sql& sql, QueuedJob& queued) {
  const StockSizes sizes = stock_sizes_for(queued);
  const Json sheets =
      stock_for(sql, queued, sizes, "width, height, MAX(cost) AS cost, NULL AS free",
                fmt::format("NOT is_remnant GROUP BY width, height ORDER BY width, height LIMIT {}", kMostSheets));
  if (sheets.empty()) refuse_empty_rack(queued, sizes);
  offer_sheets(sheets, queued);
}

void take_stock(Sql& sql, const std::string& id, bool was_reserved, const Cause& cause) {
  move_stock(sql, id, {"cut", -1, was_reserved ? -1 : 0}, cause);
  sql.rows("DELETE FROM stock WHERE id = $1 AND is_remnant AND quantity = 0", id);
}

Json leftover_row(const Part& piece) {
  const Box box = bounds(piece.outline);
  Json row{
      {"width", rounded(box.size().x, 3)}, {"height", rounded(box.size().y, 3)}, {"area", rounded(area(piece), 0)}};
  if (area(piece) < box.area() * (1 - 1e-6)) {
    row["drawing"] = formats::dxf_text({{{contours_of(piece), {std::string(kRemnantLayer)}}}});
  }
  return row;
}

std::string add_remnant(Sql& sql, const std::string& material, double thickness, Json leftover, const Cause& cause) {
  leftover.update({{"material", material},
                   {"thickness", thickness},
                   {"heat", cause.heat},
                   {"is_remnant", true},
                   {"source_job_id", cause.job_id}});
  return put_on_rack(sql, leftover, "leftover", cause)["code"];
}

}  // namespace nestwright::shop
