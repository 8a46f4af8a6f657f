#include "shop/integration/webhooks.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "model/text.hpp"
#include "model/uuid.hpp"
#include "shop/clock.hpp"
#include "shop/http.hpp"
#include "shop/log.hpp"
#include "shop/secrets.hpp"

namespace nestwright::shop {
namespace {

// The pauses between them are 1, 4, 16 seconds and so on, which comes to a day.
constexpr int kMostTries = 10;
constexpr long kAnswerSeconds = 10;

// Leaves out all by which a URL could lead elsewhere than its beginning says: user names, escapes, and steps upward.
void require_plain_url(const std::string& url) {
  const std::string place = url.substr(0, url.find('?'));
  const auto is_odd = [](unsigned char c) { return c <= ' ' || c >= 0x7F || c == '\\' || c == '#'; };
  const std::size_t host = place.starts_with("https://") ? 8 : place.starts_with("http://") ? 7 : place.size();
  if (host == place.size() || place[host] == '/' || std::ranges::any_of(url, is_odd) ||
      place.find_first_of("@%") != std::string::npos || place.find("..") != std::string::npos) {
    throw Error(fmt::format("{} is not a plain address, such as https://erp.example/hooks", printable(url)));
  }
}

std::string as_prefix(const std::string& url) {
  const std::string place = url.substr(0, url.find('?'));
  return place.ends_with('/') ? place : place + '/';
}

// Takes a delivery that is due, and keeps it from other processes for as long as a try can last.
Json claim_delivery(Sql& sql) {
  const double now = epoch_seconds();
  const Json due = sql.row(
      "SELECT deliveries.id, body, attempts, url, secret FROM deliveries JOIN webhooks ON webhooks.id = webhook_id "
      "WHERE state = 'pending' AND next_try <= $1 ORDER BY next_try, deliveries.created_at LIMIT 1",
      now);
  if (due.is_null()) return {};
  const Json won = sql.row(
      "UPDATE deliveries SET attempts = attempts + 1, next_try = $3 WHERE id = $1 AND attempts = $2 RETURNING id",
      due["id"], due["attempts"], now + 3 * kAnswerSeconds);
  return won.is_null() ? won : due;
}

// Returns why it failed, or nothing.
std::string try_delivery(const Json& delivery, const AllowedAddresses& allowed) {
  const std::string id = delivery["id"];
  const std::string body = delivery["body"];
  const auto time = static_cast<std::int64_t>(epoch_seconds());
  const std::string signature =
      in_base64(hmac_sha256(fmt::format("{}.{}.{}", id, time, body), delivery["secret"].get<std::string>()));
  try {
    allowed.require(delivery["url"]);
    const Answer answer = ask("POST", delivery["url"], body,
                              {"Content-Type: application/json", "webhook-id: " + id,
                               fmt::format("webhook-timestamp: {}", time), "webhook-signature: v1," + signature},
                              kAnswerSeconds);
    if (answer.status == 0) return answer.body;
    return answer.status / 100 == 2 ? "" : fmt::format("it answered with status {}", answer.status);
  } catch (const Error& error) {
    return error.what();
  }
}

}  // namespace

AllowedAddresses::AllowedAddresses(std::vector<std::string> urls) : prefixes_(std::move(urls)) {
  for (std::string& url : prefixes_) {
    require_plain_url(url);
    url = as_prefix(url);
  }
}

void AllowedAddresses::require(const std::string& url) const {
  require_plain_url(url);
  if (std::ranges::any_of(prefixes_, [&](const std::string& each) { return as_prefix(url).starts_with(each); })) return;
  throw Error(fmt::format("webhooks may not go to {}; start the server with --allow-webhook", printable(url)));
}

Json all_webhooks(Sql& sql) { return sql.rows("SELECT id, url, events, created_at FROM webhooks ORDER BY created_at"); }

Json add_webhook(Sql& sql, const Json& request, const AllowedAddresses& allowed) {
  constexpr std::size_t kMostWebhooks = 20;
  allowed.require(request["url"]);
  if (all_webhooks(sql).size() >= kMostWebhooks) {
    throw StateConflict(fmt::format("the shop has {} webhooks, which is the limit", kMostWebhooks));
  }
  Json row{{"id", new_uuid()},
           {"url", request["url"]},
           {"events", value_or(request, "events", Json::array())},
           {"secret", new_secret()},
           {"created_at", sql.now()}};
  sql.insert("webhooks", row);
  row["secret"] = "whsec_" + in_base64(row["secret"].get<std::string>());
  return row;
}

void remove_webhook(Sql& sql, const std::string& id) {
  found(sql.row("DELETE FROM webhooks WHERE id = $1 RETURNING id", id), "webhook");
}

Json deliveries_of(Sql& sql, const std::string& id, Page page) {
  found(sql.row("SELECT id FROM webhooks WHERE id = $1", id), "webhook");
  return sql.rows(
      "SELECT id, event, state, attempts, error_message, created_at FROM deliveries WHERE webhook_id = $3 ORDER BY "
      "created_at DESC LIMIT $1 OFFSET $2",
      page.limit, page.offset, id);
}

void announce(Sql& sql, const std::string& event, const Json& data) {
  // The lock keeps a webhook from being deleted before its delivery is in.
  for (const Json& webhook : sql.rows("SELECT id, events FROM webhooks ORDER BY id FOR UPDATE")) {
    const std::vector<std::string> events = webhook["events"];
    if (!events.empty() && std::ranges::count(events, event) == 0) continue;
    const Json now = sql.now();
    sql.insert("deliveries", {{"id", new_uuid()},
                              {"webhook_id", webhook["id"]},
                              {"event", event},
                              {"body", formats::compact({{"type", event}, {"timestamp", now}, {"data", data}})},
                              {"created_at", now}});
  }
}

void deliver_due(Sql& sql, const AllowedAddresses& allowed, const std::stop_token& stop) {
  while (!stop.stop_requested()) {
    const Json delivery = claim_delivery(sql);
    if (delivery.is_null()) return;
    const std::string fault = try_delivery(delivery, allowed);
    const int earlier = delivery["attempts"];
    const bool is_last = earlier + 1 >= kMostTries;
    if (!fault.empty()) log(is_last ? Level::kError : Level::kWarning, "a webhook was not delivered: " + fault);
    sql.update("deliveries", delivery["id"],
               {{"state", fault.empty() ? "delivered"
                          : is_last     ? "failed"
                                        : "pending"},
                {"error_message", fault.empty() ? Json() : Json(fault)},
                {"next_try", epoch_seconds() + std::pow(4, earlier)}});
  }
}

}  // namespace nestwright::shop
