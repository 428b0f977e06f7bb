#include "backend/z3_runtime.h"

#include <unistd.h>

#include <string>
#include <utility>

namespace bobbin::arith {
namespace {

constexpr std::chrono::milliseconds kWatchInterval(25);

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

Z3Runtime::Z3Runtime() : z3_(bobbin_new_z3_runtime()) {
  if (!z3_) throw Stopped("memout");
}

Z3Runtime::~Z3Runtime() {
  if (watchdog_.joinable()) {
    {
      const std::scoped_lock lock(mutex_);
      closing_ = true;
    }
    wake_.notify_one();
    watchdog_.join();
  }
}

std::unique_ptr<z3api::Session> Z3Runtime::new_session() {
  std::unique_ptr<z3api::Session> session(z3_->new_session());
  if (!session) throw Stopped("memout");
  return session;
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
      if (fired_ != nullptr) z3_->interrupt();
    }
    wake_.wait_for(lock, kWatchInterval, [this] { return closing_; });
  }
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
  if (std::exchange(runtime_.fired_, nullptr) != nullptr) runtime_.z3_->resume();
}

void Z3Runtime::Watch::throw_if_fired() const {
  const std::scoped_lock lock(runtime_.mutex_);
  if (runtime_.fired_ != nullptr) throw Stopped(runtime_.fired_);
}

}  // namespace bobbin::arith
