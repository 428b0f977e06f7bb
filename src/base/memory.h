// How much memory the process has, and how much it may take.
#pragma once

#include <sys/types.h>

#include <cstdint>
#include <optional>
#include <string>

namespace bobbin {

// Of this process; 0 if it cannot be told. Safe from a signal handler.
std::uint64_t resident_bytes();
std::uint64_t resident_bytes(pid_t process);

// The tightest limit of this process's control group and those above it, in either version of
// cgroups. `root` is put before /proc and /sys.
std::optional<std::uint64_t> control_group_bytes(const std::string& root = "");

// The limit where the user sets none: three quarters of the machine's memory or the container's,
// which stops short of swapping and of the kernel's killer.
std::uint64_t default_memory_bytes();

}  // namespace bobbin
