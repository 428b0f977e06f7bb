// The options for checks that the solver runs on its own account. They share one timeout, and leave
// the user's dumps alone.
#pragma once

#include <chrono>

#include "term/context.h"

namespace bobbin {

// Puts the user's options back when it ends.
class TrialOptions {
 public:
  using Clock = std::chrono::steady_clock;

  explicit TrialOptions(Context& context, Clock::time_point start = Clock::now())
      : context_(context), users_(context.options), start_(start) {
    context.options.dump_presburger.clear();
    context.options.dump_dot.clear();
  }
  ~TrialOptions() { std::swap(context_.options, users_); }
  TrialOptions(const TrialOptions&) = delete;
  TrialOptions& operator=(const TrialOptions&) = delete;

  // Gives the next check the time that is left. False if there is none.
  bool begin() {
    if (users_.timeout_seconds == 0) return true;
    context_.options.timeout_seconds =
        users_.timeout_seconds - std::chrono::duration<double>(Clock::now() - start_).count();
    return context_.options.timeout_seconds > 0;
  }

 private:
  Context& context_;
  Options users_;
  Clock::time_point start_;
};

}  // namespace bobbin
