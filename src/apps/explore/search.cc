// Wishes are granted greedily, as stays are: each is kept if it can hold together with the demands
// and the wishes kept before it. With z = x ++ y, the demand z = "abc" and the wishes x = "a" and
// y = "q", the first is kept and the second is not, so y becomes "bc".
//
// A wish costs a call of the solver only if the best values so far break it, and the calls for
// wishes are limited in steps. Only the demands get all the time there is.
#include "apps/explore/search.h"

#include <optional>
#include <utility>

#include "engine/check.h"
#include "evaluate/evaluator.h"

namespace bobbin::explore {
namespace {

constexpr Steps kStepsPerAttempt = 10'000'000;
constexpr Steps kStepsForWishes = 3 * kStepsPerAttempt;
constexpr Steps kStepsToShorten = kStepsPerAttempt / 20;
constexpr int kAttemptsForWishes = 200;

class RuleSearch {
 public:
  RuleSearch(Context& context, const Network& network, const Request& request)
      : context_(context), network_(network), request_(request), kept_(request.demands) {}

  Outcome run() {
    std::optional<Outcome> best = Sat{network_.model()};
    if (!holds(*best, request_.demands)) best = attempt(request_.demands, kStepsPerAttempt);
    if (best && std::holds_alternative<Unsat>(*best)) return *best;
    // Even if the demands alone were too hard, a wish may make them easy.
    end_of_wishes_ = context_.budget.steps() + kStepsForWishes;
    for (const Term wish : request_.wishes) {
      if (has_effort_left()) grant(wish, best, kStepsPerAttempt);
    }
    if (request_.shorten) shorten(best);
    if (!best) best = attempt(request_.demands, kUnlimited);
    return best.value_or(Unknown{"the search ran out of steps"});
  }

 private:
  bool holds(const Outcome& outcome, TermSpan formulas) {
    const auto* sat = std::get_if<Sat>(&outcome);
    return sat != nullptr && satisfies(context_, sat->model, formulas);
  }

  bool has_effort_left() const {
    return !stopped_ && attempts_ < kAttemptsForWishes && context_.budget.steps() < end_of_wishes_;
  }

  // Keeps the wish if it can hold, and says whether it does.
  bool grant(Term wish, std::optional<Outcome>& best, Steps steps) {
    kept_.push_back(wish);
    if (best && holds(*best, Terms{wish})) return true;
    ++attempts_;
    std::optional<Outcome> outcome = attempt(kept_, steps);
    const bool granted = outcome && std::holds_alternative<Sat>(*outcome);
    if (granted || (stopped_ && !best)) best = std::move(outcome);
    if (!granted) kept_.pop_back();
    return granted;
  }

  // Bisects the total length of the movable strings, as a solver's first answer may be padded.
  void shorten(std::optional<Outcome>& best) {
    TermStore& terms = context_.terms;
    Terms lengths{terms.integer(0)};
    for (const Term variable : network_.system().variables) {
      if (variable.sort() == Sort::String && request_.movable.contains(variable)) {
        lengths.push_back(terms.length(variable));
      }
    }
    const Term total = terms.sum(lengths);
    for (Integer least = 0; best && std::holds_alternative<Sat>(*best) && has_effort_left();) {
      const auto most = std::get<Integer>(evaluate(context_, std::get<Sat>(*best).model, total));
      if (least >= most) return;
      const Integer middle = (least + most) / 2;
      if (!grant(terms.less_equal(total, terms.integer(middle)), best, kStepsToShorten)) {
        least = middle + 1;
      }
    }
  }

  // Nothing if the steps ran out.
  std::optional<Outcome> attempt(TermSpan formulas, Steps steps) {
    const Terms goal = with_definitions(formulas);
    std::optional<Outcome> outcome;
    context_.budget.within(steps, [&] { outcome = check(context_, goal); });
    stopped_ = outcome && context_.budget.stop_reason() != nullptr;
    restart_budget(context_);
    if (const auto* sat = outcome ? std::get_if<Sat>(&*outcome) : nullptr) {
      return complete(sat->model, goal);
    }
    return outcome;
  }

  // The solver sees only the definitions that the formulas depend on.
  Terms with_definitions(TermSpan formulas) {
    Terms goal(formulas.begin(), formulas.end());
    for (const Term variable : network_.upstream(formulas)) {
      if (const UpdateRule* rule = network_.rule(variable)) {
        goal.push_back(context_.terms.equal(variable, rule->body));
      } else if (network_.is_input(variable) && !request_.movable.contains(variable)) {
        goal.push_back(has_value(context_.terms, variable, network_.value(variable)));
      }
    }
    return goal;
  }

  // Inputs that the goal does not mention keep their values, and so do uninterpreted functions.
  Outcome complete(const Model& found, TermSpan goal) {
    Model model = network_.model();
    for (const Term variable : variables_of(goal)) {
      model.variables[variable] = evaluate(context_, found, variable);
    }
    for (const auto& [function, table] : found.functions) model.functions[function] = table;
    // The solver may have left out a function that it needs to be zero everywhere.
    if (!satisfies(context_, model, goal)) model.functions = found.functions;
    return Sat{Network(context_, network_.system(), std::move(model), network_.edited()).model()};
  }

  Context& context_;
  const Network& network_;
  const Request& request_;
  Terms kept_;  // the demands, and the wishes granted
  int attempts_ = 0;
  Steps end_of_wishes_ = 0;
  bool stopped_ = false;  // by the timeout, the memory limit or Ctrl-C
};

}  // namespace

Outcome search(Context& context, const Network& network, const Request& request) {
  return RuleSearch(context, network, request).run();
}

void restart_budget(Context& context) {
  context.budget.start(context.options.timeout_seconds, context.options.memory_mib);
}

Term has_value(TermStore& terms, Term variable, const Value& value) {
  return terms.equal(variable, to_term(terms, value));
}

}  // namespace bobbin::explore
