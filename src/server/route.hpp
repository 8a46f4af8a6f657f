// One list of routes drives the dispatch, the checks of requests and the OpenAPI document.
#pragma once

#include "server/access_control.hpp"
#include "server/metrics.hpp"
#include "shop/shop.hpp"

namespace nestwright::server {

// All that a route's function gets. The parameters and the body have been checked against their schemas.
struct Call {
  shop::Shop& shop;
  AccessControl& access_control;
  Metrics& metrics;
  const Request& request;
  Json parameters;  // of the path and the query
  Json body;        // which holds to its schema; of a form, its fields
  shop::Sql sql{shop.database};

  std::string id() const { return parameters["id"]; }
  // The bytes of the uploaded files by their names. Throws an Error if two different files have one name.
  Texts files() const;
};

// To add a route, add it to one of the lists below and its schemas to schemas.json, and run `make generate`.
struct Route {
  std::string method;
  std::string path;  // "/jobs/{id}"
  std::string summary;
  // A schema, a list of one as "Job[]", a stream of one as "NestUpdate lines", or a media type.
  std::string gives;
  std::function<Response(Call&)> answer;
  std::string takes{};  // the schema of a JSON body
  std::string form{};   // or of a multipart one
  std::vector<std::string> query{};
  bool is_open = false;  // it needs no login
};
using Routes = std::vector<Route>;

Routes service_routes();
Routes project_routes();
Routes job_routes();
Routes bed_routes();
Routes editor_routes();
const Routes& all_routes();

}  // namespace nestwright::server
