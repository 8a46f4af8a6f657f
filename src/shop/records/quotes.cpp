#include "shop/records/quotes.hpp"

#include "formats/reports/diagnostics.hpp"
#include "formats/reports/quote_table.hpp"
#include "model/diagnostics.hpp"
#include "options/json_options.hpp"
#include "shop/queue/job_options.hpp"
#include "shop/records/inventory.hpp"
#include "shop/records/machine_files.hpp"
#include "shop/records/projects.hpp"
#include "shop/secrets.hpp"

namespace nestwright::shop {
namespace {

// From one number, or from numbers by material.
std::vector<std::string> figures_in(const Json& request, const std::string& general, const std::string& by_material) {
  std::vector<std::string> figures;
  if (request.contains(general)) figures.push_back(options::typed(request[general]));
  const Json own = value_or(request, by_material, Json::object());
  for (const auto& each : own.items()) figures.push_back(each.key() + '=' + options::typed(each.value()));
  return figures;
}

runner::QuoteTerms terms_in(const Json& request) {
  runner::QuoteTerms terms{.sets = value_or(request, "sets", std::vector{1}),
                           .prices_per_kg = figures_in(request, "price_per_kg", "prices_per_kg"),
                           .densities = figures_in(request, "density", "densities"),
                           .setup = value_or(request, "setup", 0.0),
                           .sheet_setup = value_or(request, "sheet_setup", 0.0),
                           .profit_margin = value_or(request, "profit_margin", 0.0),
                           .whole_sheets = value_or(request, "whole_sheets", false)};
  if (request.contains("hourly_rate")) terms.hourly_rate = request["hourly_rate"].get<double>();
  if (request.contains("pierce_cost")) terms.pierce_cost = request["pierce_cost"].get<double>();
  return terms;
}

}  // namespace

Json quote_project(Shop& shop, const std::string& project_id, const Json& request) {
  constexpr double kSearchSeconds = 60;  // for all its nests together, since a client is waiting
  Sql sql(shop.database);
  const Json order = project(sql, project_id);
  const Json groups = groups_of(sql, project_id);
  if (groups.empty()) throw Error("the project has no parts");
  const Json asked = with_machine_files(sql, request);
  const runner::QuoteTerms terms = terms_in(asked);
  const Json options = options_for(asked);
  Quote quote{order["customer"], order["project_code"]};
  Diagnostics diagnostics;
  for (const Json& group : groups) {
    QueuedJob queued{.material = group["material"],
                     .thickness = group["thickness"],
                     .options = options,
                     .attachments = value_or(asked, "attachments", Json::object())};
    if (!options.contains("sheet") && !options.contains("roll")) offer_sheet_sizes(sql, queued);
    for (const Json& each : group["parts"]) {
      queued.items.push_back({each["item_id"], each["item_number"], each["quantity"], each["rules"],
                              shop.store->get(sql, each["dxf_path"])});
    }
    append(diagnostics,
           add_to_quote(quote, queued, terms, kSearchSeconds / static_cast<double>(groups.size() * terms.sets.size())));
  }
  append(diagnostics, runner::unused_terms(quote, terms));
  const std::vector<OutputFile> files =
      runner::quote_files(quote, value_or(options, "output_units", std::string()) == "in", diagnostics);
  Json answer = formats::quote_json(quote);
  answer.update({{"pdf", in_base64(files.front().bytes)}, {"csv", files.back().bytes}});
  formats::put_diagnostics(answer, diagnostics);
  return answer;
}

}  // namespace nestwright::shop
