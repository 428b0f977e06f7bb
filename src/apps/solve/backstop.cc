#include "apps/solve/backstop.h"

#include <unistd.h>

#include <cerrno>
#include <cstdlib>
#include <system_error>

#include "apps/solve/solve.h"

namespace bobbin::cli {
namespace {

constexpr timespec kTick{.tv_sec = 0, .tv_nsec = 50'000'000};
constexpr int kTicksOfGrace = 5;
constexpr std::time_t kCpuMillisecondsToUnwind = 2000;
constexpr std::string_view kLastWords =
    "bobbin: the check does not stop, so the script ends here\n";

std::time_t cpu_milliseconds() {
  timespec used{};
  clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &used);
  return (used.tv_sec * 1000) + (used.tv_nsec / 1'000'000);
}

void write_or_exit(int descriptor, std::string_view text) {
  if (write(descriptor, text.data(), text.size()) != std::ssize(text)) std::_Exit(kExitInputError);
}

}  // namespace

Backstop::Backstop(int descriptor, const std::function<std::string(std::string_view)>& reply)
    : descriptor_(descriptor) {
  for (const std::string_view reason : {"timeout", "memout", "interrupted"}) {
    replies_[reason] = reply(reason) + '\n';
  }
  // Not SIGALRM, with which a caller may have set a limit of its own.
  struct sigaction action{};
  action.sa_sigaction = on_signal;
  action.sa_flags = SA_SIGINFO | SA_RESTART;
  sigevent event{};
  event.sigev_notify = SIGEV_SIGNAL;
  event.sigev_signo = SIGRTMIN;
  event.sigev_value.sival_ptr = this;
  if (sigaction(SIGRTMIN, &action, nullptr) != 0 ||
      timer_create(CLOCK_MONOTONIC, &event, &timer_) != 0) {
    throw std::system_error(errno, std::generic_category(), "cannot make a timer");
  }
}

Backstop::~Backstop() {
  release();
  timer_delete(timer_);
}

void Backstop::watch(const Budget& budget) {
  release();
  budget_ = &budget;
  replied_ = nullptr;
  ticks_overdue_ = 0;
  phase_ = Phase::Watching;
  const itimerspec ticking{kTick, kTick};
  timer_settime(timer_, 0, &ticking, nullptr);
}

const char* Backstop::release() {
  const itimerspec stopped{};
  timer_settime(timer_, 0, &stopped, nullptr);
  // The last tick may still be running on Z3's watchdog thread.
  for (Phase seen = Phase::Ticking; seen == Phase::Ticking;) {
    seen = Phase::Watching;
    phase_.compare_exchange_strong(seen, Phase::Idle);
  }
  return replied_;
}

void Backstop::on_signal(int /*signal*/, siginfo_t* info, void* /*context*/) {
  if (info->si_code != SI_TIMER) return;
  Backstop& self = *static_cast<Backstop*>(info->si_value.sival_ptr);
  Phase expected = Phase::Watching;
  if (!self.phase_.compare_exchange_strong(expected, Phase::Ticking)) return;
  const int saved = errno;
  self.tick();
  errno = saved;
  self.phase_ = Phase::Watching;
}

// Calls only what is safe in a signal handler.
void Backstop::tick() {
  if (replied_ != nullptr) {
    if (cpu_milliseconds() < last_cpu_milliseconds_) return;
    write_or_exit(STDERR_FILENO, kLastWords);
    std::_Exit(kExitInputError);
  }
  const char* reason = budget_->stop_reason();
  ticks_overdue_ = reason != nullptr ? ticks_overdue_ + 1 : 0;
  if (reason == nullptr || ticks_overdue_ <= kTicksOfGrace) return;
  write_or_exit(descriptor_, replies_.find(reason)->second);
  replied_ = reason;
  last_cpu_milliseconds_ = cpu_milliseconds() + kCpuMillisecondsToUnwind;
}

}  // namespace bobbin::cli
