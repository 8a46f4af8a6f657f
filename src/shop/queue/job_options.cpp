#include "shop/queue/job_options.hpp"

#include <fmt/format.h>

#include "options/json_options.hpp"

namespace nestwright::shop {
namespace {

// The rule for turns in steps of so many degrees. Steps finer than a degree are as good as any angle.
std::string steps_of(double degrees) {
  if (degrees > 0 && degrees < 1) return "any";
  Rotations steps{{0}};
  for (int step = 1; degrees > 0 && step * degrees < 360 - 1e-6; ++step) steps.degrees.push_back(step * degrees);
  return to_text(steps);
}

}  // namespace

Json options_for(const Json& request) {
  const auto has = [&](const char* key) { return request.contains(key) && !request[key].is_null(); };
  const auto size = [&](const char* width, const char* height, std::string_view unit) {
    if (!has(width) || !has(height)) throw Error(fmt::format("{} and {} go together", width, height));
    return fmt::format("{}x{}{}", request[width].get<double>(), request[height].get<double>(), unit);
  };
  Json options{{"rotations", value_or(request, "allow_rotation", true) ? "4" : "none"}};
  if (has("sheet_width") || has("sheet_height")) options["sheet"] = size("sheet_width", "sheet_height", "");
  if (has("sheet_width_in") || has("sheet_height_in")) {
    if (options.contains("sheet")) throw Error("give the sheet in millimetres or in inches, not both");
    options.update({{"sheet", size("sheet_width_in", "sheet_height_in", "in")},
                    {"spacing", "0.125in"},
                    {"margin", "0.5in"},
                    {"output_units", "in"}});
    if (!has("allow_rotation")) options["rotations"] = steps_of(5);
  }
  if (has("spacing")) options["spacing"] = request["spacing"];
  if (has("spacing_in")) options["spacing"] = options::typed(request["spacing_in"]) + "in";
  if (has("margin_in")) options["margin"] = options::typed(request["margin_in"]) + "in";
  if (has("rotation_step_deg")) options["rotations"] = steps_of(request["rotation_step_deg"]);
  options.update(value_or(request, "options", Json::object()));
  return options;
}

std::string input_for(const std::string& file, int quantity, const Json& rules) {
  std::string input =
      fmt::format("{}{}:{}", file, rules.contains("shape") ? '#' + options::typed(rules["shape"]) : "", quantity);
  for (const auto& rule : rules.items()) {
    if (rule.key() == "shape" || rule.value() == false) continue;
    input += ':' + rule.key() + (rule.value() == true ? "" : '=' + options::typed(rule.value()));
  }
  return input;
}

}  // namespace nestwright::shop
