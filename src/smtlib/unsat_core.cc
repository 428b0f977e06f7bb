#include "smtlib/unsat_core.h"

#include <algorithm>
#include <set>

#include "base/limits.h"
#include "engine/check.h"
#include "engine/trial_options.h"

namespace bobbin {
namespace {

constexpr Steps kTrialOverhead = 20'000;

}  // namespace

Terms shrink_core(Context& context, TermSpan fixed, Terms candidates, Steps steps,
                  const std::atomic<bool>& interrupted) {
  std::set<Term> seen(fixed.begin(), fixed.end());
  std::erase_if(candidates, [&](Term formula) { return !seen.insert(formula).second; });
  TrialOptions options(context);
  // A subset may be far harder than the whole, so each trial and their sum have a limit.
  const Steps steps_each = (steps * limit<"core.factor">(context)) + limit<"core.steps">(context);
  const Steps last_step = context.budget.steps() + (steps_each * limit<"core.trials">(context));
  Steps overhead = 0;
  const auto refuted = [&](TermSpan formulas) {
    bool unsat = false;
    context.budget.within(steps_each,
                          [&] { unsat = std::holds_alternative<Unsat>(check(context, formulas)); });
    overhead += kTrialOverhead;
    return unsat;
  };
  std::size_t run = candidates.size();
  do {
    run = (run + 1) / 2;
    for (std::size_t start = 0; start < candidates.size();) {
      if (interrupted || context.budget.steps() + overhead >= last_step || !options.begin())
        return candidates;
      const auto from = candidates.begin() + static_cast<std::ptrdiff_t>(start);
      const auto to = from + static_cast<std::ptrdiff_t>(std::min(run, candidates.size() - start));
      Terms rest(fixed.begin(), fixed.end());
      rest.insert(rest.end(), candidates.begin(), from);
      rest.insert(rest.end(), to, candidates.end());
      if (refuted(rest)) {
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
