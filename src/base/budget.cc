#include "base/budget.h"

#include <fcntl.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cstdlib>
#include <utility>

namespace bobbin {
namespace {

constexpr Steps kStepsBetweenChecks = 10'000;

Steps saturating_add(Steps a, Steps b) { return b > kUnlimited - a ? kUnlimited : a + b; }

std::uint64_t pages_to_bytes(std::uint64_t pages) { return pages * sysconf(_SC_PAGESIZE); }

std::uint64_t resident_bytes() {
  std::array<char, 128> text{};
  const int file = open("/proc/self/statm", O_RDONLY | O_CLOEXEC);
  if (file < 0) return 0;
  const ssize_t size = read(file, text.data(), text.size() - 1);
  close(file);
  if (size <= 0) return 0;
  char* second_field = nullptr;
  std::strtoull(text.data(), &second_field, 10);
  return pages_to_bytes(std::strtoull(second_field, nullptr, 10));
}

// Without a limit from the user, stop short of swapping.
std::uint64_t default_limit() {
  static const std::uint64_t kBytes = pages_to_bytes(sysconf(_SC_PHYS_PAGES)) / 4 * 3;
  return kBytes;
}

}  // namespace

void Budget::start(double seconds, std::uint64_t mebibytes) {
  using Clock = std::chrono::steady_clock;
  constexpr double kLongest = 1e9;  // keeps the deadline inside the clock's range
  deadline_.reset();
  if (seconds > 0) {
    deadline_ = Clock::now() + std::chrono::duration_cast<Clock::duration>(
                                   std::chrono::duration<double>(std::min(seconds, kLongest)));
  }
  memory_bytes_ = mebibytes != 0 ? mebibytes << 20U : default_limit();
  interrupted_ = false;
  stop_at_ = saturating_add(steps_, std::exchange(stop_after_, kUnlimited));
  next_check_ = steps_;
}

void Budget::reserve(std::uint64_t bytes) const {
  constexpr std::uint64_t kNegligible = 1U << 20U;
  if (bytes < kNegligible) return;
  const std::uint64_t limit = memory_bytes_ != 0 ? memory_bytes_ : default_limit();
  if (bytes > limit || resident_bytes() + bytes > limit) throw Stopped("memout");
}

Steps Budget::remaining() const {
  return turn_end_ == kUnlimited ? kUnlimited : turn_end_ - std::min(steps_, turn_end_);
}

const char* Budget::stop_reason() const {
  if (interrupted_) return "interrupted";
  if (deadline_ && std::chrono::steady_clock::now() >= *deadline_) return "timeout";
  if (memory_bytes_ != 0 && resident_bytes() > memory_bytes_) return "memout";
  return nullptr;
}

void Budget::check() {
  if (steps_ >= stop_at_) throw Stopped("timeout");
  if (const char* reason = stop_reason()) throw Stopped(reason);
  if (steps_ >= turn_end_) throw TurnOver();
  next_check_ = std::min({steps_ + kStepsBetweenChecks, turn_end_, stop_at_});
}

Budget::Turn::Turn(Budget& owner, Steps steps) : budget(owner), outer_end(owner.turn_end_) {
  budget.turn_end_ = std::min(outer_end, saturating_add(budget.steps_, steps));
  budget.next_check_ = std::min(budget.next_check_, budget.turn_end_);
}

Budget::Turn::~Turn() { budget.turn_end_ = outer_end; }

}  // namespace bobbin
