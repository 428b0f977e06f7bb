#include "engine/minimise.h"

#include "engine/trial_options.h"
#include "evaluate/evaluator.h"

namespace bobbin {

// Small bounds are the cheaper ones to decide, so they double from below before they are halved.
std::string minimise(Context& context, Engine& engine, TermSpan assertions, Term objective,
                     Model& model, std::chrono::steady_clock::time_point start,
                     const std::atomic<bool>& interrupted) {
  TrialOptions trials(context, start);
  const auto value = [&] {
    context.budget.start(0, 0);
    return std::get<Integer>(evaluate(context, model, objective));
  };
  Terms bounded(assertions.begin(), assertions.end());
  bounded.emplace_back();
  for (Integer least = 0, best = value(); least < best;) {
    if (interrupted) return "interrupted";
    if (!trials.begin()) return "timeout";
    const Integer bound = std::min<Integer>((2 * least) + 3, (least + best - 1) / 2);
    bounded.back() = context.terms.less_equal(objective, context.terms.integer(bound));
    Outcome outcome = engine.check(bounded);
    if (const auto* unknown = std::get_if<Unknown>(&outcome)) return unknown->reason;
    if (auto* sat = std::get_if<Sat>(&outcome)) {
      model = std::move(sat->model);
      best = value();
    } else {
      least = bound + 1;
    }
  }
  return {};
}

}  // namespace bobbin
