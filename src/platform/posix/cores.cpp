// The files that are read here are described in cgroups(7), and in the kernel's cgroup-v2 and sched-bwc pages.
#include "platform/cores.hpp"

#ifdef __linux__
#include <sched.h>
#endif

#include <algorithm>
#include <cmath>
#include <fstream>
#include <string>
#include <thread>

#include "model/limits.hpp"
#include "model/text.hpp"
#include "platform/posix/cpu_quota.hpp"

namespace nestwright::platform {
namespace {

namespace fs = std::filesystem;

// A quota is so many microseconds of processor time in each period. Version 2 writes "max" for none, and version 1
// writes -1; neither reads as a positive number.
std::optional<int> quota_in(const fs::path& group) {
  double quota = 0;
  double period = 0;
  if (std::ifstream version_2(group / "cpu.max"); version_2) {
    version_2 >> quota >> period;
  } else {
    std::ifstream(group / "cpu.cfs_quota_us") >> quota;
    std::ifstream(group / "cpu.cfs_period_us") >> period;
  }
  if (quota <= 0 || period <= 0) return std::nullopt;
  return static_cast<int>(std::min<double>(std::ceil(quota / period), limits::kThreads));
}

}  // namespace

std::optional<int> cpu_quota(const fs::path& root) {
  std::optional<int> tightest;
  std::ifstream groups(root / "proc/self/cgroup");
  // Each line is "NUMBER:CONTROLLERS:PATH". Version 2 names no controllers.
  for (std::string line; std::getline(groups, line);) {
    const std::vector<std::string_view> fields = split(line, ':');
    if (fields.size() < 3) continue;
    const bool is_version_2 = fields[1].empty();
    if (!is_version_2 && std::ranges::count(split(fields[1], ','), "cpu") == 0) continue;
    const fs::path mount = root / (is_version_2 ? "sys/fs/cgroup" : "sys/fs/cgroup/cpu");
    // In a container the path may be the host's, while the container's own group is what is mounted. Walking up to the
    // mount finds the quota either way.
    const fs::path own = line.substr(fields[0].size() + fields[1].size() + 2);
    for (fs::path group = own.relative_path();; group = group.parent_path()) {
      if (const std::optional<int> cores = quota_in(mount / group)) {
        tightest = std::min(*cores, tightest.value_or(*cores));
      }
      if (group.empty()) break;
    }
  }
  return tightest;
}

int usable_cores() {
#ifdef __linux__
  static const int kQuota = cpu_quota().value_or(limits::kThreads);
  cpu_set_t allowed;
  if (sched_getaffinity(0, sizeof allowed, &allowed) == 0) return std::clamp(CPU_COUNT(&allowed), 1, kQuota);
#endif
  return std::clamp(static_cast<int>(std::thread::hardware_concurrency()), 1, limits::kThreads);
}

}  // namespace nestwright::platform
