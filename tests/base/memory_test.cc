#include "base/memory.h"

#include <doctest/doctest.h>
#include <unistd.h>

#include <filesystem>
#include <fstream>
#include <map>

namespace bobbin {
namespace {

namespace fs = std::filesystem;

// The limit on a system that has these files alone.
std::optional<std::uint64_t> limit_with(const std::map<std::string, std::string>& files) {
  const fs::path root = fs::temp_directory_path() / ("bobbin-cgroup-" + std::to_string(getpid()));
  for (const auto& [name, text] : files) {
    fs::create_directories((root / name).parent_path());
    std::ofstream(root / name) << text;
  }
  const std::optional<std::uint64_t> limit = control_group_bytes(root.string());
  fs::remove_all(root);
  return limit;
}

TEST_CASE("the tightest of the enclosing control groups is the limit") {
  CHECK(limit_with({{"proc/self/cgroup", "0::/a/b/c\n"},
                    {"sys/fs/cgroup/a/b/c/memory.max", "max\n"},
                    {"sys/fs/cgroup/a/b/memory.max", "9000\n"},
                    {"sys/fs/cgroup/a/memory.max", "7000\n"},
                    {"sys/fs/cgroup/other/memory.max", "10\n"}}) == 7000);
}

TEST_CASE("a container finds its limit at the mount point, in either version") {
  CHECK(limit_with({{"proc/self/cgroup", "0::/\n"}, {"sys/fs/cgroup/memory.max", "500\n"}}) == 500);
  CHECK(limit_with({{"proc/self/cgroup", "5:cpu,cpuacct:/x\n4:memory:/pod/1\n0::/\n"},
                    {"sys/fs/cgroup/memory/memory.limit_in_bytes", "600\n"}}) == 600);
}

TEST_CASE("without a control group's limit there is none") {
  CHECK_FALSE(limit_with({}));
  CHECK_FALSE(limit_with({{"proc/self/cgroup", "0::/\n"}, {"sys/fs/cgroup/memory.max", "max\n"}}));
}

TEST_CASE("the process is resident, and within the default limit") {
  CHECK(resident_bytes() > 0);
  CHECK(resident_bytes(getpid()) > 0);
  CHECK(resident_bytes() < default_memory_bytes());
}

}  // namespace
}  // namespace bobbin
