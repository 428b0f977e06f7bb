#include "smtlib/unsat_core.h"

#include <algorithm>
#include <chrono>
#include <set>

#include "engine/check.h"

namespace bobbin {
namespace {

// A subset may be far harder than the whole, so each trial and their sum have a limit.
constexpr Steps kTrialFactor = 4;
constexpr Steps kTrialFloor = 2'000'000;
constexpr Steps kTrialsAtFullCost = 25;
constexpr Steps kTrialOverhead = 20'000;

// Checks subsets under one timeout for them all, and leaves the user's dumps alone.
class Trials {
 public:
  Trials(Context& context, Steps steps)
      : context_(context),
        options_(context.options),
        steps_each_(steps * kTrialFactor + kTrialFloor),
        last_step_(context.budget.steps() + steps_each_ * kTrialsAtFullCost) {
    context.options.dump_presburger.clear();
    context.options.dump_dot.clear();
  }
  ~Trials() { std::swap(context_.options, options_); }
  Trials(const Trials&) = delete;
  Trials& operator=(const Trials&) = delete;

  bool spent() const {
    return context_.budget.steps() + count_ * kTrialOverhead >= last_step_ ||
           (options_.timeout_seconds > 0 && seconds_left() <= 0);
  }

  bool refutes(TermSpan formulas) {
    constexpr double kInstant = 1e-6;  // since 0 is no limit
    if (options_.timeout_seconds > 0) {
      context_.options.timeout_seconds = std::max(seconds_left(), kInstant);
    }
    ++count_;
    bool refuted = false;
    context_.budget.within(
        steps_each_, [&] { refuted = std::holds_alternative<Unsat>(check(context_, formulas)); });
    return refuted;
  }

 private:
  using Clock = std::chrono::steady_clock;

  double seconds_left() const {
    return options_.timeout_seconds - std::chrono::duration<double>(Clock::now() - start_).count();
  }

  Context& context_;
  Options options_;
  Steps steps_each_;
  Steps last_step_;
  Steps count_ = 0;
  Clock::time_point start_ = Clock::now();
};

}  // namespace

Terms shrink_core(Context& context, TermSpan fixed, Terms candidates, Steps steps,
                  const std::atomic<bool>& interrupted) {
  std::set<Term> seen(fixed.begin(), fixed.end());
  std::erase_if(candidates, [&](Term formula) { return !seen.insert(formula).second; });
  Trials trials(context, steps);
  std::size_t run = candidates.size();
  do {
    run = (run + 1) / 2;
    for (std::size_t start = 0; start < candidates.size();) {
      if (interrupted || trials.spent()) return candidates;
      const auto from = candidates.begin() + static_cast<std::ptrdiff_t>(start);
      const auto to = from + static_cast<std::ptrdiff_t>(std::min(run, candidates.size() - start));
      Terms rest(fixed.begin(), fixed.end());
      rest.insert(rest.end(), candidates.begin(), from);
      rest.insert(rest.end(), to, candidates.end());
      if (trials.refutes(rest)) {
        candidates.erase(from, to);
      } else {
        start += run;
      }
    }
  } while (run > 1);
  return candidates;
}

void keep_only(Terms& formulas, Terms wanted) {
  std::ranges::sort(wanted);
  std::erase_if(formulas,
                [&](Term formula) { return !std::ranges::binary_search(wanted, formula); });
}

}  // namespace bobbin
