// The one budget that every long loop polls: time, memory, interrupts and counted steps.
//
// A step is about a tenth of a microsecond of work: one edge, one hash look-up. Procedures take
// turns by steps and never by the clock, so the same input always gets the same answer.
#pragma once

#include <atomic>
#include <chrono>
#include <cstdint>
#include <limits>
#include <optional>
#include <stdexcept>

namespace bobbin {

using Steps = std::uint64_t;
inline constexpr Steps kUnlimited = std::numeric_limits<Steps>::max();

// Ends the whole check with `unknown`; what() is "timeout", "memout" or "interrupted".
class Stopped : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// Ends one procedure's attempt for good: it met a construct or a size beyond it, named by what().
class GaveUp : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// The steps of a turn ran out. Only Budget::within catches it.
class TurnOver : public std::exception {};

class Budget {
 public:
  // Begins a check: starts the clock and forgets an earlier interrupt. 0 means no limit on time,
  // and the default one on memory. No limit or interrupt stops the first `grace` steps.
  void start(double seconds, std::uint64_t mebibytes, Steps grace = 0);

  // Counts work done. Throws Stopped or TurnOver, so whatever outlives a poll must be consistent.
  void poll(Steps work = 1) {
    steps_ += work;
    if (steps_ >= next_check_) check();
  }

  // Call before one large allocation. Throws Stopped if it would pass the memory limit.
  void reserve(std::uint64_t bytes) const;

  // Runs `work` for at most `steps` more steps and says whether it finished. Turns nest: if an
  // enclosing turn ends first, TurnOver passes through.
  template <class Work>
  bool within(Steps steps, Work&& work) {
    const Turn turn(*this, steps);
    try {
      work();
      return true;
    } catch (const TurnOver&) {
      if (steps_ >= turn.outer_end) throw;
      return false;
    }
  }

  Steps steps() const { return steps_; }
  // The steps left in the innermost turn, or kUnlimited.
  Steps remaining() const;

  // Safe from a signal handler or another thread.
  void interrupt() { interrupted_ = true; }
  // Why the check must stop now, or null. Safe from another thread.
  const char* stop_reason() const;
  // The next check behaves as if its time ran out after this many steps.
  void stop_after(Steps steps) { stop_after_ = steps; }

 private:
  struct Turn {
    Turn(Budget& owner, Steps steps);
    ~Turn();
    Turn(const Turn&) = delete;
    Turn& operator=(const Turn&) = delete;
    Budget& budget;
    Steps outer_end;
  };

  using Clock = std::chrono::steady_clock;

  void check();

  Steps steps_ = 0;
  Steps next_check_ = 0;
  Steps turn_end_ = kUnlimited;
  Steps stop_after_ = kUnlimited;
  Steps stop_at_ = kUnlimited;
  std::optional<Clock::time_point> deadline_;
  Clock::time_point next_memory_check_;  // asking the kernel costs more than a small check does
  std::uint64_t memory_bytes_ = 0;
  std::atomic<bool> interrupted_ = false;
};

}  // namespace bobbin
