// The CPU quota, read from trees laid out as Linux and its container runtimes lay them out.
#include <gtest/gtest.h>

#include <fstream>
#include <map>

#include "model/uuid.hpp"
#include "platform/posix/cpu_quota.hpp"

namespace nestwright::platform {
namespace {

std::optional<int> quota_of(const std::string& groups, std::map<std::string, std::string> files) {
  const std::filesystem::path root = std::filesystem::temp_directory_path() / new_uuid();
  files["../../../proc/self/cgroup"] = groups;
  for (const auto& [name, text] : files) {
    const std::filesystem::path file = (root / "sys/fs/cgroup" / name).lexically_normal();
    std::filesystem::create_directories(file.parent_path());
    std::ofstream(file) << text << '\n';
  }
  const std::optional<int> quota = cpu_quota(root);
  std::filesystem::remove_all(root);
  return quota;
}

TEST(CpuQuota, IsRoundedUpToWholeCores) {
  EXPECT_EQ(quota_of("0::/", {{"cpu.max", "150000 100000"}}), 2);
  EXPECT_EQ(quota_of("0::/", {{"cpu.max", "400000 100000"}}), 4);
  EXPECT_EQ(quota_of("0::/", {{"cpu.max", "1000 100000"}}), 1);
}

TEST(CpuQuota, IsAbsentWhereNoneIsSet) {
  EXPECT_EQ(quota_of("0::/", {{"cpu.max", "max 100000"}}), std::nullopt);
  EXPECT_EQ(quota_of("1:cpu:/", {{"cpu/cpu.cfs_quota_us", "-1"}, {"cpu/cpu.cfs_period_us", "100000"}}), std::nullopt);
  EXPECT_EQ(quota_of("", {}), std::nullopt);
}

TEST(CpuQuota, IsTheTightestOfTheGroupsAbove) {
  EXPECT_EQ(quota_of("0::/shop.slice/nest:1.service", {{"shop.slice/cpu.max", "300000 100000"},
                                                       {"shop.slice/nest:1.service/cpu.max", "800000 100000"},
                                                       {"other.slice/cpu.max", "100000 100000"}}),
            3);
}

TEST(CpuQuota, IsFoundInAVersion1ContainerThatSeesTheHostsPath) {
  EXPECT_EQ(quota_of("5:cpuset:/docker/a1\n4:cpu,cpuacct:/docker/a1",
                     {{"cpu/cpu.cfs_quota_us", "100000"}, {"cpu/cpu.cfs_period_us", "50000"}}),
            2);
}

}  // namespace
}  // namespace nestwright::platform
