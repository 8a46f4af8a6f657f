#include "server/schema.hpp"

#include <fmt/format.h>

#include <cassert>

#include "editor/schema.hpp"
#include "formats/text/encoding.hpp"
#include "model/embedded.hpp"
#include "model/text.hpp"
#include "model/uuid.hpp"

namespace nestwright::server {

std::span<const EmbeddedFile> schema_files();

namespace {

// The "components" of the OpenAPI document.
const Json& components() {
  static const Json kAll = [] {
    Json all = Json::parse(schema_files().front().bytes);
    all["schemas"].update(editor::schemas());
    return all;
  }();
  return kAll;
}

// A reference to the schema of that name, or for "Job[]" a list of them.
Json schema_named(const std::string& name) {
  if (name.ends_with("[]")) return {{"type", "array"}, {"items", schema_named(name.substr(0, name.size() - 2))}};
  assert(components()["schemas"].contains(name));
  return {{"$ref", std::string(editor::kSchemaPath) + name}};
}

// The route as an Operation Object of OpenAPI.
Json operation_of(const Route& route) {
  constexpr std::string_view kLines = " lines";
  Json operation{{"summary", route.summary}};
  const auto add_parameter = [&](std::string_view name) {
    operation["parameters"].push_back({{"$ref", fmt::format("#/components/parameters/{}", name)}});
  };
  for (const std::string_view step : split(route.path, '/')) {
    if (step.starts_with('{')) add_parameter(step.substr(1, step.size() - 2));
  }
  std::ranges::for_each(route.query, add_parameter);
  if (!route.takes.empty()) {
    operation["requestBody"]["content"]["application/json"]["schema"] = schema_named(route.takes);
  }
  if (!route.form.empty()) {
    operation["requestBody"]["content"]["multipart/form-data"]["schema"] = schema_named(route.form);
  }
  if (operation.contains("requestBody")) {
    operation["requestBody"]["required"] =
        !route.form.empty() || components()["schemas"][route.takes].contains("required");
  }
  Json& responses = operation["responses"];
  responses["200"]["description"] = "Done";
  if (route.gives.ends_with(kLines)) {
    responses["200"]["content"]["application/x-ndjson"]["schema"] =
        schema_named(route.gives.substr(0, route.gives.size() - kLines.size()));
  } else if (route.gives.find('/') == std::string::npos) {
    responses["200"]["content"]["application/json"]["schema"] = schema_named(route.gives);
  } else {
    responses["200"]["content"][route.gives] = Json::object();
  }
  for (const auto& failure : components()["responses"].items()) {
    responses[failure.key()]["$ref"] = "#/components/responses/" + failure.key();
  }
  if (route.is_open) operation["security"] = Json::array();
  return operation;
}

}  // namespace

void conform(Json& value, const std::string& schema) {
  editor::conform(value, schema_named(schema), components()["schemas"]);
}

Json parameter_value(const std::string& name, const std::string& text) {
  const Json& schema = components()["parameters"].at(name)["schema"];
  const std::optional<double> number = schema["type"] == "integer" ? parse_number(text) : std::nullopt;
  Json value = number ? Json(*number) : Json(is_uuid(text) ? lower_case(text) : formats::decoded(text));
  editor::conform(value, schema, components()["schemas"], name);
  return value;
}

Json openapi_document() {
  const Json none = Json::array();
  Json document{
      {"openapi", "3.1.0"},
      {"info",
       {{"title", "nestwright"},
        {"version", NESTWRIGHT_VERSION},
        {"description",
         "Lengths are in millimetres and angles counter-clockwise, unless a route or a field says otherwise."}}},
      {"security", Json::array({Json::object(), {{"token", none}}, {{"login", none}}})},
      {"components", components()}};
  for (const Route& route : all_routes()) document["paths"][route.path][lower_case(route.method)] = operation_of(route);
  return document;
}

}  // namespace nestwright::server
