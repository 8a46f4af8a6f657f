// One line for each event, on standard error.
#pragma once

#include <cstdint>
#include <string>

namespace nestwright::shop {

enum class Level : std::uint8_t { kDebug, kInfo, kWarning, kError };

void log(Level level, std::string text);
// By a name of Python's logging, in either case.
void set_log_level(const std::string& name);

// Call it before any thread starts. `without_secrets` and the log then leave the text out.
void keep_secret(const std::string& secret);
std::string without_secrets(std::string text);

}  // namespace nestwright::shop
