#include "backend/z3_runtime.h"

#include <unistd.h>

#include <string>
#include <utility>

namespace bobbin::arith {
namespace {

constexpr std::chrono::milliseconds kWatchInterval(25);

Z3_context make_context() {
  Z3_context z3 = Z3_mk_context_rc(nullptr);
  if (z3 == nullptr) throw Stopped("memout");
  Z3_set_error_handler(z3, nullptr);
  return z3;
}

}  // namespace

std::shared_ptr<Z3Runtime> Z3Runtime::of_this_thread() {
  thread_local std::shared_ptr<Z3Runtime> runtime;
  if (!runtime) {
    runtime = std::make_shared<Z3Runtime>();
    if (gettid() == getpid()) {
      [[maybe_unused]] static const auto* const volatile kept = new std::shared_ptr(runtime);
    }
  }
  return runtime;
}

Z3Runtime::Z3Runtime() : z3_(make_context()) {}

Z3Runtime::~Z3Runtime() {
  if (watchdog_.joinable()) {
    {
      const std::scoped_lock lock(mutex_);
      closing_ = true;
    }
    wake_.notify_one();
    watchdog_.join();
  }
  Z3_del_context(z3_);
}

void Z3Runtime::throw_on_error() const {
  const Z3_error_code code = Z3_get_error_code(z3_);
  if (code == Z3_OK) return;
  if (code == Z3_MEMOUT_FAIL) throw Stopped("memout");
  throw GaveUp(std::string("Z3 failed: ") + Z3_get_error_msg(z3_, code));
}

// Z3 forgets an interrupt when a check begins, so one is sent at every tick until the watch ends.
void Z3Runtime::keep_watch() {
  std::unique_lock lock(mutex_);
  while (!closing_) {
    if (watched_ == nullptr) {
      asleep_ = true;
      wake_.wait(lock, [this] { return closing_ || !asleep_; });
    } else {
      if (fired_ == nullptr) fired_ = watched_->stop_reason();
      if (fired_ != nullptr) Z3_interrupt(z3_);
    }
    wake_.wait_for(lock, kWatchInterval, [this] { return closing_; });
  }
}

// An interrupt outside a check makes every later call fail, until some check begins.
void Z3Runtime::clear_interrupt() {
  Z3_solver solver = Z3_mk_simple_solver(z3_);
  Z3_solver_inc_ref(z3_, solver);
  Z3_solver_check(z3_, solver);
  Z3_solver_dec_ref(z3_, solver);
}

Z3Runtime::Watch::Watch(Z3Runtime& runtime, const Budget& budget) : runtime_(runtime) {
  const std::scoped_lock lock(runtime.mutex_);
  if (!runtime.watchdog_.joinable())
    runtime.watchdog_ = std::thread(&Z3Runtime::keep_watch, &runtime);
  runtime.watched_ = &budget;
  if (std::exchange(runtime.asleep_, false)) runtime.wake_.notify_one();
}

Z3Runtime::Watch::~Watch() {
  const std::scoped_lock lock(runtime_.mutex_);
  runtime_.watched_ = nullptr;
  if (std::exchange(runtime_.fired_, nullptr) != nullptr) runtime_.clear_interrupt();
}

void Z3Runtime::Watch::throw_if_fired() const {
  const std::scoped_lock lock(runtime_.mutex_);
  if (runtime_.fired_ != nullptr) throw Stopped(runtime_.fired_);
}

}  // namespace bobbin::arith
