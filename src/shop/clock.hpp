#pragma once

#include <chrono>
#include <stop_token>
#include <string>

namespace nestwright::shop {

double epoch_seconds();
// "2026-01-30T10:00:00.000000Z".
std::string timestamp(double seconds);
// False if it was stopped.
bool sleep_for(double seconds, const std::stop_token& stop);

}  // namespace nestwright::shop
