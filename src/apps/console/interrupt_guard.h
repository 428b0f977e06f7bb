// Ctrl-C in the interactive subcommands.
#pragma once

#include <atomic>
#include <csignal>

#include "base/budget.h"

namespace bobbin::cli {

inline std::atomic<Budget*> interruptible = nullptr;

// While one lives, Ctrl-C stops the solver and not the program.
class InterruptGuard {
 public:
  explicit InterruptGuard(Budget& budget) {
    interruptible = &budget;
    previous_ = std::signal(SIGINT, [](int /*signal*/) { interruptible.load()->interrupt(); });
  }
  ~InterruptGuard() { std::signal(SIGINT, previous_); }
  InterruptGuard(const InterruptGuard&) = delete;
  InterruptGuard& operator=(const InterruptGuard&) = delete;

 private:
  void (*previous_)(int);
};

}  // namespace bobbin::cli
