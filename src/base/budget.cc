#include "base/budget.h"

#include <algorithm>
#include <utility>

#include "base/memory.h"

namespace bobbin {
namespace {

constexpr Steps kStepsBetweenChecks = 10'000;
constexpr std::chrono::milliseconds kBetweenMemoryChecks(1);

Steps saturating_add(Steps a, Steps b) { return b > kUnlimited - a ? kUnlimited : a + b; }

}  // namespace

void Budget::start(double seconds, std::uint64_t mebibytes, Steps grace) {
  constexpr double kLongest = 1e9;  // keeps the deadline inside the clock's range
  deadline_.reset();
  if (seconds > 0) {
    deadline_ = Clock::now() + std::chrono::duration_cast<Clock::duration>(
                                   std::chrono::duration<double>(std::min(seconds, kLongest)));
  }
  const std::uint64_t bytes = mebibytes != 0 ? mebibytes << 20U : default_memory_bytes();
  if (std::exchange(memory_bytes_, bytes) != bytes) next_memory_check_ = {};
  interrupted_ = false;
  stop_at_ = saturating_add(steps_, std::exchange(stop_after_, kUnlimited));
  next_check_ = std::min({saturating_add(steps_, grace), turn_end_, stop_at_});
}

void Budget::reserve(std::uint64_t bytes) const {
  constexpr std::uint64_t kNegligible = 1U << 20U;
  if (bytes < kNegligible) return;
  const std::uint64_t limit = memory_bytes_ != 0 ? memory_bytes_ : default_memory_bytes();
  if (bytes > limit || resident_bytes() + bytes > limit) throw Stopped("memout");
}

Steps Budget::remaining() const {
  return turn_end_ == kUnlimited ? kUnlimited : turn_end_ - std::min(steps_, turn_end_);
}

const char* Budget::stop_reason() const {
  if (interrupted_) return "interrupted";
  if (deadline_ && Clock::now() >= *deadline_) return "timeout";
  if (memory_bytes_ != 0 && resident_bytes() > memory_bytes_) return "memout";
  return nullptr;
}

void Budget::check() {
  if (steps_ >= stop_at_) throw Stopped("timeout");
  if (interrupted_) throw Stopped("interrupted");
  const Clock::time_point now = Clock::now();
  if (deadline_ && now >= *deadline_) throw Stopped("timeout");
  if (now >= next_memory_check_) {
    if (memory_bytes_ != 0 && resident_bytes() > memory_bytes_) throw Stopped("memout");
    next_memory_check_ = now + kBetweenMemoryChecks;
  }
  if (steps_ >= turn_end_) throw TurnOver();
  next_check_ = std::min({steps_ + kStepsBetweenChecks, turn_end_, stop_at_});
}

Budget::Turn::Turn(Budget& owner, Steps steps) : budget(owner), outer_end(owner.turn_end_) {
  budget.turn_end_ = std::min(outer_end, saturating_add(budget.steps_, steps));
  budget.next_check_ = std::min(budget.next_check_, budget.turn_end_);
}

Budget::Turn::~Turn() { budget.turn_end_ = outer_end; }

}  // namespace bobbin
