// From a request to a job in the queue.
#include <fmt/format.h>

#include <set>

#include "model/file_name.hpp"
#include "model/text.hpp"
#include "model/units.hpp"
#include "model/uuid.hpp"
#include "options/json_options.hpp"
#include "shop/queue/job_options.hpp"
#include "shop/records/demand.hpp"
#include "shop/records/inventory.hpp"
#include "shop/records/jobs.hpp"
#include "shop/records/machine_files.hpp"
#include "shop/records/projects.hpp"

namespace nestwright::shop {
namespace {

// The group's items that were asked for, each with what the request changes of it. A job that reserves for an
// order takes only what is missing, which may be nothing.
Json items_for(Sql& sql, const Json& project, const Json& request) {
  const bool counts = value_or(request, "reserve", false) && !project["due_date"].is_null();
  const std::string group = fmt::format("{} of {:g} mm", printable(request["material"].get<std::string>()),
                                        request["thickness"].get<double>());
  std::set<std::string> wanted;
  for (const Json& id : value_or(request, "item_ids", Json::array())) wanted.insert(lower_case(id.get<std::string>()));
  std::map<std::string, Json> changes;
  const Json parts = value_or(request, "parts", Json::object());
  for (const auto& each : parts.items()) changes[lower_case(each.key())] = each.value();
  Json items = Json::array();
  Json all = sql.rows("SELECT id, item_number, material, quantity, missing, rules, dxf_path FROM " +
                          counted_items("project_id = $1 AND stock_key = $2") + " ORDER BY item_number",
                      project["id"], stock_key(request["material"], request["thickness"]));
  for (Json& item : all) {
    if (request.contains("item_ids") && wanted.erase(item["id"]) == 0) continue;
    if (counts) item.update({{"quantity", item["missing"]}, {"order_id", project["id"]}});
    if (const auto change = changes.extract(item["id"])) {
      item["quantity"] = value_or(change.mapped(), "quantity", item["quantity"].get<int>());
      item["rules"].update(value_or(change.mapped(), "rules", Json::object()));
    }
    if (item["quantity"] > 0) items.push_back(std::move(item));
  }
  if (!wanted.empty()) {
    throw Error(fmt::format("the item {} is not among the project's parts in {}", *wanted.begin(), group));
  }
  if (!changes.empty()) {
    throw Error(fmt::format("parts names {}, which is not in the job", printable(changes.begin()->first)));
  }
  if (all.empty()) throw Error("the project has no parts in " + group);
  return items;
}

// The row of nest_jobs for a request. Its sheet size and spacing are only for showing; the worker goes by `options`.
Json job_row(const Json& project, const Json& request, const Json& items) {
  const Json options = options_for(request);
  JobRequest read;
  options::set_options(read, options);
  const Request& asked = read.request;
  const Json attachments = value_or(request, "attachments", Json::object());
  bool has_nest_file = false;
  for (const auto& file : attachments.items()) has_nest_file = has_nest_file || is_nest_file(file.key());
  const bool has_stock = has_nest_file || !asked.sheets.empty() || !asked.remnants.empty() || asked.roll;
  const bool use_inventory = value_or(request, "use_inventory", !has_stock);
  if (!has_stock && !use_inventory) throw Error("give sheet_width and sheet_height, or use the inventory");
  if (has_nest_file && use_inventory) throw Error("a job that goes on from a nest file cannot use the inventory");
  const bool reserve = value_or(request, "reserve", false);
  if (has_nest_file && reserve) throw Error("a job that goes on from a nest file cannot reserve");
  const std::optional<Point> size =
      asked.sheets.empty() ? std::nullopt : parse_size(split(asked.sheets.front(), ':').front());
  const std::string id = new_uuid();
  return {{"id", id},
          {"project_id", project["id"]},
          {"material", items.front()["material"]},
          {"thickness", request["thickness"]},
          {"sheet_width", size ? Json(size->x) : Json()},
          {"sheet_height", size ? Json(size->y) : Json()},
          {"spacing", asked.spacing.value_or(NestSettings{}.spacing)},
          {"allow_rotation", asked.rotations != Rotations{{0}}},
          {"allow_unplaced", value_or(request, "allow_unplaced", request.contains("sheet_width_in"))},
          {"use_inventory", use_inventory},
          {"reserve", reserve},
          {"priority", value_or(request, "priority", 0)},
          {"options", options},
          {"attachments", attachments},
          {"folder", results_folder(portable_name(project["project_code"]), id)}};
}

// Returns the new job with its details. The caller must have locked the rack.
Json queue_job(Sql& sql, const Json& project, const Json& request, const Json& items) {
  if (items.empty()) throw StateConflict("nothing of that is missing, since all its parts are nested or cut");
  Json job = job_row(project, with_machine_files(sql, request), items);
  QueuedJob queued = queued_job_of(job);
  // This is a trial, so that a wrong request is refused at once. The worker asks the inventory again when it starts.
  if (job["use_inventory"]) offer_stock(sql, queued);
  for (const Json& item : items) {
    queued.items.push_back({item["id"], item["item_number"], item["quantity"], item["rules"]});
  }
  validate(queued);

  const Json now = job["created_at"] = sql.now();
  sql.insert("nest_jobs", job);
  for (std::size_t i = 0; i < items.size(); ++i) {
    Json row{
        {"id", new_uuid()}, {"job_id", job["id"]}, {"item_id", items[i]["id"]}, {"position", i}, {"created_at", now}};
    for (const char* key : {"item_number", "dxf_path", "quantity", "rules"}) row[key] = items[i][key];
    if (items[i].contains("order_id")) row.update({{"order_id", items[i]["order_id"]}, {"nested", row["quantity"]}});
    sql.insert("nest_job_items", row);
  }
  sql.insert("work_queue",
             {{"id", new_uuid()},
              {"job_id", job["id"]},
              {"payload", {{"nest_job_id", job["id"]}}},
              {"priority", job["priority"]},
              {"stock_key", job["use_inventory"] ? Json(stock_key(queued.material, queued.thickness)) : Json()},
              {"created_at", now}});
  return job_details(sql, job["id"]);
}

}  // namespace

Json add_job(Shop& shop, const std::string& project_id, const Json& request) {
  Json job;
  change_project(shop, project_id, [&](Sql& sql, auto&) {
    const Json own = project(sql, project_id);
    job = queue_job(sql, own, request, items_for(sql, own, request));
  });
  int pieces = 0;
  for (const Json& item : job["items"]) pieces += item["quantity"].get<int>();
  const std::string size =
      request.contains("sheet_width_in")
          ? fmt::format("{}x{}", request["sheet_width_in"].get<double>(), request["sheet_height_in"].get<double>())
          : "";
  // PDM-Web's dashboard, which works in inches, reads these names.
  job.update({{"job_id", job["id"]},
              {"parts_count", job["items"].size()},
              {"total_pieces", pieces},
              {"sheet_size", value_or(request, "sheet_label", size)}});
  return job;
}

Json release_project(Shop& shop, const std::string& project_id, const Json& request) {
  Json jobs = Json::array();
  change_project(shop, project_id, [&](Sql& sql, auto&) {
    const Json released = project(sql, project_id);
    if (!released["released_at"].is_null()) {
      throw StateConflict("the project has been released already; nest a group on its own");
    }
    if (released["parts_count"] == 0) throw Error("the project has no parts");
    for (const Json& group : groups_of(sql, project_id)) {
      Json own = request;
      own.update({{"material", group["material"]}, {"thickness", group["thickness"]}});
      const Json items = items_for(sql, released, own);
      if (!items.empty()) jobs.push_back(queue_job(sql, released, own, items));
    }
    sql.update("projects", project_id, {{"released_at", sql.now()}});
  });
  return jobs;
}

Json nest_demand(Shop& shop, const Json& request) {
  Json own{{"allow_unplaced", true}, {"reserve", true}};
  own.update(request);
  Json job;
  Sql sql(shop.database);
  sql.atomically([&] {
    lock_rack(sql);
    const Json items = demanded_items(sql, own);
    job = queue_job(sql, project(sql, items.front()["order_id"]), own, items);
  });
  return job;
}

}  // namespace nestwright::shop
