// Keeps the promise of a prompt `unknown` where the solver cannot poll its budget: inside some of
// Z3, in one huge operation, or while it frees a gigabyte.
#pragma once

#include <atomic>
#include <csignal>
#include <cstdint>
#include <ctime>
#include <functional>
#include <map>
#include <string>
#include <string_view>

#include "base/budget.h"

namespace bobbin::cli {

// If a check goes on for a quarter of a second after its budget says to stop, the backstop writes
// the reply for it. If it then goes on for two more seconds of CPU time, the program ends with
// status 1. It works from a timer's signal, since a second thread would slow every allocation.
class Backstop {
 public:
  // reply(reason) is the line to write to the descriptor. Only one backstop may watch at a time.
  Backstop(int descriptor, const std::function<std::string(std::string_view)>& reply);
  ~Backstop();
  Backstop(const Backstop&) = delete;
  Backstop& operator=(const Backstop&) = delete;

  void watch(const Budget& budget);
  // Ends the watch. Returns the reason that it replied with, or null if it did not reply.
  const char* release();

 private:
  enum class Phase : std::uint8_t { Idle, Watching, Ticking };

  static void on_signal(int signal, siginfo_t* info, void* context);
  void tick();

  int descriptor_;
  std::map<std::string_view, std::string> replies_;
  timer_t timer_{};
  std::atomic<Phase> phase_ = Phase::Idle;  // whoever sets Ticking owns the members below
  const Budget* budget_ = nullptr;
  const char* replied_ = nullptr;
  int ticks_overdue_ = 0;
  std::time_t last_cpu_milliseconds_ = 0;
};

}  // namespace bobbin::cli
