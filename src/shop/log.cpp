#include "shop/log.hpp"

#include <spdlog/logger.h>
#include <spdlog/sinks/ostream_sink.h>

#include <iostream>

#include "model/text.hpp"
#include "nestwright/model/error.hpp"

namespace nestwright::shop {
namespace {

spdlog::logger& logger() {
  static spdlog::logger one = [] {
    // Through the stream, and not past it, since on Windows it is the stream that writes Unicode to a console.
    spdlog::logger made("nestwright", std::make_shared<spdlog::sinks::ostream_sink_mt>(std::cerr));
    made.set_pattern("%Y-%m-%dT%H:%M:%S.%eZ %l %v", spdlog::pattern_time_type::utc);
    return made;
  }();
  return one;
}

std::vector<std::string>& secrets() {
  static std::vector<std::string> all;
  return all;
}

}  // namespace

void log(Level level, std::string text) {
  constexpr std::array kLevels{spdlog::level::debug, spdlog::level::info, spdlog::level::warn, spdlog::level::err};
  // A line is cut at 4,000 characters, so that one request cannot flood the log.
  const std::string line = printable(without_secrets(std::move(text)), 4000);
  logger().log(kLevels.at(static_cast<std::size_t>(level)), spdlog::string_view_t(line));
}

void set_log_level(const std::string& name) {
  const spdlog::level::level_enum level = spdlog::level::from_str(lower_case(trimmed(name)));
  if (level == spdlog::level::off) throw Error("LOG_LEVEL must be DEBUG, INFO, WARNING, ERROR or CRITICAL");
  logger().set_level(level);
}

void keep_secret(const std::string& secret) {
  if (!secret.empty()) secrets().push_back(secret);
}

std::string without_secrets(std::string text) {
  constexpr std::string_view kBlank = "[secret]";
  for (const std::string& secret : secrets()) {
    for (std::size_t at = text.find(secret); at != std::string::npos; at = text.find(secret, at + kBlank.size())) {
      text.replace(at, secret.size(), kBlank);
    }
  }
  return text;
}

}  // namespace nestwright::shop
