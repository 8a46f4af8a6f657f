#include "shop/supabase/tables.hpp"

#include <fmt/format.h>

#include "model/text.hpp"
#include "model/units.hpp"
#include "shop/clock.hpp"
#include "shop/queue/job_options.hpp"
#include "shop/secrets.hpp"
#include "shop/store.hpp"

namespace nestwright::shop {
namespace {

bool is_in_inches(const Json& job) { return job.contains("sheet_width_in"); }
const char* job_column(const Json& job) { return is_in_inches(job) ? "nest_job_id" : "job_id"; }
std::string rows_of(const Json& job) { return job_column(job) + ("=eq." + job["id"].get<std::string>()); }
double inches(double mm) { return rounded(mm / kMmPerInch, 4); }

// A UUID made from the job and the sheet. It is the same for each try, so that no sheet can get two rows.
std::string result_id(const Json& job, std::size_t sheet) {
  const std::string_view form = "xxxxxxxx-xxxx-8xxx-8xxx-xxxxxxxxxxxx";
  std::string id = digest(fmt::format("{}/{}", job["id"].get<std::string>(), sheet)).substr(0, form.size());
  for (std::size_t i = 0; i < id.size(); ++i) id[i] = form[i] == 'x' ? id[i] : form[i];
  return id;
}

// The inch schema measures against what the margins leave.
double share_within_margins(const Nest& nest, const Sheet& sheet) {
  return utilisation(nest, sheet) * sheet.width * sheet.height / nest.job.settings.margins.within(sheet.size()).area();
}

// The inch schema keeps each item's size and area. An item with several parts gets those of its first.
void write_inch_items(Supabase& supabase, const Json& job, const Outcome& outcome) {
  for (std::size_t i = 0; i < outcome.item_of_order.size(); ++i) {
    const QueuedItem& item = *outcome.item_of_order[i];
    if (item.item_id.empty() || (i > 0 && outcome.item_of_order[i - 1] == &item)) continue;
    const Part& part = outcome.nest.job.orders[i].part;
    const Point size = bounds(part.outline).size();
    supabase.update(fmt::format("nest_job_items?{}&item_id=eq.{}&select=id", rows_of(job), item.item_id),
                    {{"bounding_box_w", inches(size.x)},
                     {"bounding_box_h", inches(size.y)},
                     {"area_sq_in", inches(area(part) / kMmPerInch)}});
  }
}

// Turns the rows for the millimetre schema into those for the other, and returns the job's figures.
Json to_inch_schema(Json& rows, const Outcome& outcome) {
  const Nest& nest = outcome.nest;
  std::map<std::string, int> instances;
  double shares = 0;
  for (std::size_t i = 0; i < rows.size(); ++i) {
    Json placements = Json::array();
    for (const Json& each : rows[i]["placement_data"]) {
      placements.push_back({{"part_id", each["item_number"]},
                            {"instance", ++instances[each["item_number"]]},
                            {"x", inches(each["x"])},
                            {"y", inches(each["y"])},
                            {"rotation", each["rotation"]}});
    }
    const std::string path = rows[i]["dxf_path"].get<std::string>().substr(kBucket.size());
    const double share = share_within_margins(nest, nest.sheets[i]);
    shares += share;
    rows[i] = {{"id", rows[i]["id"]},
               {"nest_job_id", rows[i]["job_id"]},
               {"sheet_index", i + 1},
               {"dxf_path", path},
               {"svg_path", path.substr(0, path.rfind('.')) + ".svg"},
               {"utilization", rounded(share, 4)},
               {"parts_on_sheet", placements.size()},
               {"placements", placements}};
  }
  Json skipped = Json::array();
  std::vector<LeftOut> left_out = outcome.left_out;
  for (const Unplaced& left : nest.unplaced) {
    left_out.push_back({outcome.item_of_order[left.order]->item_number, left.quantity, left.reason});
  }
  for (const auto& [number, quantity, reason] : left_out) {
    for (int k = 0; k < quantity; ++k) {
      skipped.push_back({{"part_id", number}, {"instance", ++instances[number]}, {"reason", reason}});
    }
  }
  return {{"sheets_used", rows.size()},
          {"avg_utilization", rounded(shares / static_cast<double>(rows.size()), 4)},
          {"total_parts_placed", placed_count(nest)},
          {"skipped_parts", skipped},
          {"manifest", outcome.manifest()}};
}

}  // namespace

QueuedJob read_job(Supabase& supabase, const Json& job) {
  const bool in_inches = is_in_inches(job);
  const Json projects = supabase.select("mrp_projects?select=project_code&id=eq." +
                                        Supabase::escaped(value_or(job, "project_id", std::string())));
  if (projects.empty()) throw Error("the job's project is not in mrp_projects");
  QueuedJob queued{.job_id = job["id"],
                   .project_code = projects.front()["project_code"],
                   .material = value_or(job, "material", std::string(kUnknownMaterial)),
                   .thickness = value_or(job, "thickness", 0.0),
                   .options = options_for(job),
                   .allow_unplaced = in_inches};
  if (!queued.options.contains("sheet")) throw Error("the job has no sheet size");
  // Such a shop's FreeCAD script scales its drawings to inches, but leaves their headers as they were.
  if (in_inches) queued.options["units"] = "in";
  for (const Json& row :
       supabase.select_all("nest_job_items?" + rows_of(job) + (in_inches ? "" : "&select=*,items(item_number)"))) {
    const std::string id = value_or(row, "item_id", std::string());
    const std::string number = value_or(in_inches ? row : row["items"], "item_number", id);
    const std::string path = value_or(row, in_inches ? "dxf_file_path" : "dxf_path", std::string());
    const int quantity = value_or(row, "quantity", 1);
    if (quantity == 0) continue;
    if (path.empty()) throw Error(printable(number) + " has no DXF");
    queued.items.push_back(
        {id, number, quantity, Json::object(), naming(printable(number), [&] { return supabase.download(path); })});
  }
  if (queued.items.empty()) throw Error("the job has no items");
  std::ranges::stable_sort(queued.items, {}, &QueuedItem::item_number);
  leave_out_faulty(queued);
  return queued;
}

void write_results(Supabase& supabase, const Json& job, const std::string& folder, const Outcome& outcome) {
  const Json manifest = outcome.manifest();
  Json rows = Json::array();
  for (const Json& sheet : manifest["sheets"]) {
    rows.push_back({{"id", result_id(job, rows.size())},
                    {"job_id", job["id"]},
                    {"sheet_index", sheet["sheet_index"]},
                    {"dxf_path", folder + sheet["filename"].get<std::string>()},
                    {"utilization_pct", sheet["utilization_pct"]},
                    {"placement_count", sheet["placement_count"]},
                    {"placement_data", outcome.placement_data(outcome.nest.sheets[rows.size()])}});
  }
  Json figures{{"utilization_pct", manifest["utilization_pct"]}, {"total_sheets", manifest["total_sheets"]}};
  if (is_in_inches(job)) {
    figures = to_inch_schema(rows, outcome);
    figures["output_prefix"] = folder.substr(kBucket.size());
    write_inch_items(supabase, job, outcome);
  }
  if (const std::string cause = outcome.shortfall(); !cause.empty()) {
    figures["error_message"] = printable(cause, kLongestReason);
  }
  supabase.erase("nest_results?" + rows_of(job));
  supabase.upsert("nest_results", rows);
  Json changes{{"status", "completed"}, {"completed_at", timestamp(supabase.now())}};
  // Shops differ in their columns, so only those that the row has are written.
  for (const auto& figure : figures.items()) {
    if (job.contains(figure.key())) changes[figure.key()] = figure.value();
  }
  supabase.update("nest_jobs?select=id&id=eq." + job["id"].get<std::string>(), changes);
}

}  // namespace nestwright::shop
