#include "engine/minimise.h"

#include "engine/trial_options.h"
#include "evaluate/evaluator.h"

namespace bobbin {
namespace {

// Small bounds are the cheaper ones to decide, so they double from below before they are halved.
// While no lower bound is known, the steps down double instead.
Integer next_bound(const std::optional<Integer>& least, const Integer& first, const Integer& best) {
  if (!least) return best - 1 - (first - best);
  const Integer middle = *least + ((best - 1 - *least) / 2);
  return *least >= 0 ? std::min<Integer>((2 * *least) + 3, middle) : middle;
}

bool is_sum_of_lengths(Term objective) {
  const auto is_length = [](Term term) { return term.is(Kind::Length); };
  return objective.is(Kind::Add) ? std::ranges::all_of(objective.children(), is_length)
                                 : is_length(objective);
}

}  // namespace

std::string minimise(Context& context, Engine& engine, TermSpan assertions, TermSpan objectives,
                     Model& model, std::chrono::steady_clock::time_point start,
                     const std::atomic<bool>& interrupted) {
  constexpr unsigned kLongestDescent = 200;  // bits
  TrialOptions trials(context, start);
  Terms bounded(assertions.begin(), assertions.end());
  for (const Term objective : objectives) {
    const auto value = [&] {
      context.budget.start(0, 0);
      return std::get<Integer>(evaluate(context, model, objective));
    };
    const auto at_most = [&](const Integer& bound) {
      return context.terms.less_equal(objective, context.terms.integer(bound));
    };
    const Integer first = value();
    Integer best = first;
    std::optional<Integer> least =
        is_sum_of_lengths(objective) ? std::optional<Integer>(0) : std::nullopt;
    bounded.emplace_back();
    while (!least || *least < best) {
      if (interrupted) return "interrupted";
      if (!trials.begin()) return "timeout";
      if (!least && ((first - best) >> kLongestDescent) != 0)
        return "an objective seems to have no bound";
      const Integer bound = next_bound(least, first, best);
      bounded.back() = at_most(bound);
      Outcome outcome = engine.check(bounded);
      if (const auto* unknown = std::get_if<Unknown>(&outcome)) return unknown->reason;
      if (auto* sat = std::get_if<Sat>(&outcome)) {
        model = std::move(sat->model);
        best = value();
      } else {
        least = bound + 1;
      }
    }
    bounded.back() = at_most(best);
  }
  return {};
}

}  // namespace bobbin
