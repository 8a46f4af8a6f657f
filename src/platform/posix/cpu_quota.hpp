// The limit that Linux sets on a container or a service.
#pragma once

#include <filesystem>
#include <optional>

namespace nestwright::platform {

// The tightest CPU quota of this process's Linux control group and of those above it, in cores, rounded up. There is
// none if no quota is set. `root` is where /proc and /sys are found.
std::optional<int> cpu_quota(const std::filesystem::path& root = "/");

}  // namespace nestwright::platform
