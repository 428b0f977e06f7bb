#include "base/memory.h"

#include <fcntl.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <span>
#include <string_view>

namespace bobbin {
namespace {

// As much of the file as fits the buffer; nothing if it cannot be read.
std::string_view read_start(const char* path, std::span<char> buffer) {
  const int file = open(path, O_RDONLY | O_CLOEXEC);
  if (file < 0) return {};
  const ssize_t size = read(file, buffer.data(), buffer.size());
  close(file);
  return {buffer.data(), static_cast<std::size_t>(std::max<ssize_t>(size, 0))};
}

// Removes the text up to the first separator, and the separator.
std::string_view take_field(std::string_view& text, char separator) {
  const std::string_view field = text.substr(0, text.find(separator));
  text.remove_prefix(std::min(text.size(), field.size() + 1));
  return field;
}

std::optional<std::uint64_t> leading_number(std::string_view text) {
  std::uint64_t number = 0;
  if (std::from_chars(text.begin(), text.end(), number).ec != std::errc()) return std::nullopt;
  return number;
}

std::uint64_t pages_to_bytes(std::uint64_t pages) { return pages * sysconf(_SC_PAGESIZE); }

std::uint64_t resident_bytes_in(const char* statm) {
  std::array<char, 128> buffer;
  std::string_view fields = read_start(statm, buffer);
  take_field(fields, ' ');
  return pages_to_bytes(leading_number(fields).value_or(0));
}

}  // namespace

std::uint64_t resident_bytes() { return resident_bytes_in("/proc/self/statm"); }

std::uint64_t resident_bytes(pid_t process) {
  return resident_bytes_in(("/proc/" + std::to_string(process) + "/statm").c_str());
}

// A line of /proc/self/cgroup is "4:memory:/a/b" in version 1, and "0::/a/b" in version 2. A
// container may see its own group at the mount point whatever the path says, which the walk up
// reaches last. A limit of "max" is none.
std::optional<std::uint64_t> control_group_bytes(const std::string& root) {
  std::array<char, 4096> buffer;
  std::string_view lines = read_start((root + "/proc/self/cgroup").c_str(), buffer);
  std::optional<std::uint64_t> tightest;
  while (!lines.empty()) {
    std::string_view group = take_field(lines, '\n');
    take_field(group, ':');
    const std::string_view controllers = take_field(group, ':');
    if (!controllers.empty() && controllers != "memory") continue;
    const std::string mount = root + "/sys/fs/cgroup/" + std::string(controllers);
    const char* file = controllers.empty() ? "/memory.max" : "/memory.limit_in_bytes";
    for (;; group = group.substr(0, group.rfind('/'))) {
      std::array<char, 32> text;
      const std::string path = mount + std::string(group) + file;
      if (const auto limit = leading_number(read_start(path.c_str(), text))) {
        tightest = std::min(*limit, tightest.value_or(*limit));
      }
      if (!group.starts_with('/')) break;
    }
  }
  return tightest;
}

std::uint64_t default_memory_bytes() {
  static const std::uint64_t kBytes = [] {
    const std::uint64_t machine = pages_to_bytes(sysconf(_SC_PHYS_PAGES));
    return std::min(machine, control_group_bytes().value_or(machine)) / 4 * 3;
  }();
  return kBytes;
}

}  // namespace bobbin
