#include "shop/supabase/client.hpp"

#include <fmt/format.h>

#include "model/text.hpp"
#include "shop/clock.hpp"
#include "shop/http.hpp"
#include "shop/log.hpp"
#include "shop/store.hpp"

namespace nestwright::shop {
namespace {

constexpr const char* kJsonBody = "Content-Type: application/json";

// Storage answers most failures with 400, and gives the true status in the body.
long true_status(const Answer& answer) {
  const Json body = Json::parse(answer.status == 400 ? answer.body : "", nullptr, false);
  const bool has_own = body.contains("statusCode") && body["statusCode"].is_string();
  return has_own ? static_cast<long>(parse_number(body["statusCode"].get<std::string>()).value_or(400)) : answer.status;
}

// The path within the bucket.
std::string key_of(const std::string& path) { return path.substr(path.starts_with(kBucket) ? kBucket.size() : 0); }

std::string object_path(const std::string& path) {
  const std::string key = key_of(path);
  std::string escaped = "/storage/v1/object/pdm-files";
  for (const std::string_view step : split(key, '/')) {
    if (step == "..") throw Error(printable(path) + " leads out of the bucket");
    escaped += '/' + Supabase::escaped(step);
  }
  return escaped;
}

}  // namespace

Supabase::Supabase(std::string url, std::string key) : url_(std::move(url)), key_(std::move(key)) {
  start_http();
  keep_secret(key_);
  if (!url_.starts_with("http://") && !url_.starts_with("https://")) {
    throw Error("SUPABASE_URL must start with https://");
  }
  if (key_.empty() || std::ranges::any_of(key_, [](unsigned char c) { return c <= ' '; })) {
    throw Error("SUPABASE_SERVICE_KEY is missing, or has a space or a line break in it");
  }
  while (url_.ends_with('/')) url_.pop_back();
}

std::string Supabase::escaped(std::string_view text) { return percent_encoded(text); }

double Supabase::now() const { return epoch_seconds() + skew_; }

std::string Supabase::send(const char* method, const std::string& path, std::string_view body,
                           std::vector<std::string> headers) {
  constexpr int kTries = 4;
  constexpr double kSameTime = 2;  // seconds; a Date header has no finer ones
  headers.insert(headers.end(), {"apikey: " + key_, "Expect:"});
  if (key_.starts_with("eyJ")) headers.push_back("Authorization: Bearer " + key_);  // the newer keys are no JWTs
  for (int tries = 1;; ++tries) {
    Answer answer = ask(method, url_ + path, body, headers);
    const double skew = answer.date - epoch_seconds();
    if (answer.date > 0) skew_ = std::abs(skew) > kSameTime ? skew : 0;
    if (answer.status / 100 == 2) return std::move(answer.body);
    const long status = true_status(answer);
    const std::string cause =
        fmt::format("Supabase: {} {}: {} {}", method, split(path, '?').front(),
                    status == 0 ? "no answer:" : std::to_string(status), printable(without_secrets(answer.body), 300));
    if (status == 401 || status == 403) throw Unavailable(cause + "; check SUPABASE_SERVICE_KEY");
    if (status == 404) throw NotFound(cause);
    if (status != 0 && status != 408 && status != 429 && status < 500) throw Error(cause);
    if (tries == kTries) throw Unavailable(cause);
    log(Level::kDebug, cause + "; trying again");
    sleep_for(0.1 * (1 << tries), {});
  }
}

Json Supabase::rest(const char* method, const std::string& query, const Json& body) {
  const std::string answer = send(method, "/rest/v1/" + query, body.is_null() ? "" : formats::compact(body),
                                  {kJsonBody, "Prefer: return=representation,resolution=merge-duplicates"});
  Json rows = Json::parse(answer, nullptr, false);
  if (!rows.is_array()) throw Unavailable("Supabase did not answer with rows; check SUPABASE_URL");
  return rows;
}

Json Supabase::select(const std::string& query) { return rest("GET", query); }
Json Supabase::update(const std::string& query, const Json& changes) { return rest("PATCH", query, changes); }
void Supabase::upsert(const std::string& table, const Json& rows) { rest("POST", table + "?select=id", rows); }
void Supabase::erase(const std::string& query) { rest("DELETE", query + "&select=id"); }

// A server may cut a page shorter than was asked, so only an empty one is the last.
Json Supabase::select_all(const std::string& query) {
  for (Json all = Json::array();;) {
    const Json page = select(fmt::format("{}&order=id&limit=1000&offset={}", query, all.size()));
    if (page.empty()) return all;
    all.insert(all.end(), page.begin(), page.end());
  }
}

// Buckets with a list of allowed types have been seen to refuse application/dxf.
void Supabase::upload(const std::string& path, std::string_view bytes) {
  const std::string type = path.ends_with(".svg") ? "image/svg+xml" : "application/octet-stream";
  try {
    send("POST", object_path(path), bytes, {"Content-Type: " + type, "x-upsert: true"});
  } catch (const Error&) {
    if (!path.ends_with(".svg")) throw;
    send("POST", object_path(path), bytes, {"Content-Type: application/octet-stream", "x-upsert: true"});
  }
}

std::string Supabase::download(const std::string& path) { return send("GET", object_path(path), "", {}); }

void Supabase::remove(const std::vector<std::string>& paths) {
  constexpr std::size_t kBatch = 500;
  for (std::size_t first = 0; first < paths.size(); first += kBatch) {
    Json keys = Json::array();
    for (std::size_t i = first; i < std::min(first + kBatch, paths.size()); ++i) keys.push_back(key_of(paths[i]));
    send("DELETE", "/storage/v1/object/pdm-files", formats::compact({{"prefixes", keys}}), {kJsonBody});
  }
}

}  // namespace nestwright::shop
