// A thread's one Z3 context, and the watchdog that carries timeouts and interrupts into it.
#pragma once

#include <condition_variable>
#include <memory>
#include <mutex>
#include <thread>

#include "base/budget.h"
#include "z3/session.h"

namespace bobbin::arith {

class Z3Runtime {
 public:
  // Made on first use. The main thread's is never destroyed, since exiting frees it faster.
  static std::shared_ptr<Z3Runtime> of_this_thread();

  Z3Runtime();
  ~Z3Runtime();
  Z3Runtime(const Z3Runtime&) = delete;
  Z3Runtime& operator=(const Z3Runtime&) = delete;

  std::unique_ptr<z3api::Session> new_session();

  // While it lives, Z3 is interrupted as soon as the budget has a reason to stop.
  class Watch {
   public:
    Watch(Z3Runtime& runtime, const Budget& budget);
    ~Watch();
    Watch(const Watch&) = delete;
    Watch& operator=(const Watch&) = delete;

    // Throws Stopped if Z3 was interrupted. Nothing that Z3 did under this watch counts then.
    void throw_if_fired() const;

   private:
    Z3Runtime& runtime_;
  };

 private:
  void keep_watch();

  std::unique_ptr<z3api::Runtime> z3_;
  std::mutex mutex_;
  std::condition_variable wake_;
  const Budget* watched_ = nullptr;
  const char* fired_ = nullptr;  // the reason
  bool asleep_ = false;
  bool closing_ = false;
  std::thread watchdog_;
};

}  // namespace bobbin::arith
