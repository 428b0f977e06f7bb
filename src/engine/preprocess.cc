#include "engine/preprocess.h"

#include <algorithm>
#include <ranges>

#include "engine/preprocess/passes.h"
#include "evaluate/evaluator.h"
#include "rewrite/rewriter.h"

namespace bobbin {
namespace {

// A round is linear, but each may enable just one more. Past both limits the procedures take over.
constexpr int kSureRounds = 8;
constexpr Steps kStepsForMoreRounds = 3'000'000;

// The rare constructs that are present, so that the passes for the others need not run.
struct Constructs {
  bool quantifiers = false;
  bool functions = false;
  bool regex_terms = false;

  Constructs(Context& context, TermSpan formulas) {
    visit_subterms(formulas, [&](Term term) {
      context.budget.poll();
      const bool divides = term.is(Kind::Div) || term.is(Kind::Mod);
      quantifiers = quantifiers || term.is(Kind::Exists);
      functions = functions || term.is(Kind::Apply) ||
                  (divides && (!term[1].is_value() || term[1].integer() == 0));
      regex_terms =
          regex_terms || (term.is(Kind::Equal) && term[0].sort() == Sort::Regex) ||
          ((term.is(Kind::Variable) || term.is(Kind::Function)) && term.sort() == Sort::Regex);
      return true;
    });
  }
};

// The conjuncts of the rewritten formulas, each once; only false if that is among them.
Terms normalised(Context& context, TermSpan formulas) {
  TermStore& terms = context.terms;
  Terms conjuncts;
  TermSet seen;
  for (Terms stack{rewrite(context, terms.all(formulas))}; !stack.empty();) {
    const Term formula = stack.back();
    stack.pop_back();
    context.budget.poll();
    if (formula.is_true() || !seen.insert(formula).second) continue;
    if (formula.is_false()) {
      return {terms.boolean(false)};
    }
    if (formula.is(Kind::And)) {
      stack.insert(stack.end(), formula.children().rbegin(), formula.children().rend());
    } else if (formula.is(Kind::Not) && formula[0].is(Kind::Or)) {
      for (const Term member : formula[0].children() | std::views::reverse) {
        stack.push_back(terms.negation(member));
      }
    } else {
      conjuncts.push_back(formula);
    }
  }
  const auto is_refuted = [&](Term f) { return f.is(Kind::Not) && seen.contains(f[0]); };
  return std::ranges::any_of(conjuncts, is_refuted) ? Terms{terms.boolean(false)} : conjuncts;
}

// Gives each regex constant its definition as the user wrote it. With the rewritten one, the
// evaluator would have to compare two spellings of one language, which may take exponential time.
void respell_regexes(Context& context, TermSpan assertions, Model& model) {
  visit_subterms(assertions, [&](Term formula) {
    if (formula.is(Kind::Equal) && formula[0].sort() == Sort::Regex) {
      const int named = formula[0].is(Kind::Variable) ? 0 : 1;
      if (formula[named].is(Kind::Variable)) {
        model.variables[formula[named]] = evaluate(context, model, formula[1 - named]);
      }
    }
    return formula.is(Kind::And);
  });
}

}  // namespace

struct Preprocessed::State {
  Context& context;
  Terms assertions;
  Terms formulas;
  std::vector<preprocess::Definitions> rounds;
  std::vector<preprocess::Application> applications;
  TermSet tried_disjunctions;
  std::string relaxed;
  std::vector<Terms> goals;

  // Restores the normal form after a pass, and hands on its verdict.
  bool after(bool changed) {
    if (changed) formulas = normalised(context, formulas);
    return changed;
  }

  void simplify() {
    const Steps start = context.budget.steps();
    for (int round = 0; round < kSureRounds || context.budget.steps() - start < kStepsForMoreRounds;
         ++round) {
      context.statistics.add("preprocess.rounds");
      preprocess::Definitions definitions;
      const bool solved = after(solve_variables(context, formulas, definitions));
      if (solved) rounds.push_back(std::move(definitions));
      const bool lifted = after(preprocess::lift_equations(context, formulas, tried_disjunctions));
      if (lifted) continue;  // solving them comes before they are propagated
      if (!after(preprocess::propagate_units(context, formulas)) && !solved) return;
    }
  }

  void run() {
    formulas = normalised(context, assertions);
    const Constructs present(context, formulas);
    if (present.quantifiers) after(preprocess::drop_quantifiers(context, formulas, relaxed));
    if (present.functions) after(drop_functions(context, formulas, applications, relaxed));
    if (context.options.strategy == Strategy::Compose) {
      goals = {formulas};  // every definition is to become an SST
      return;
    }
    simplify();
    if (present.regex_terms) {
      while (after(preprocess::decide_regex_equalities(context, formulas))) simplify();
      if (after(preprocess::relax_regexes(context, formulas, relaxed))) simplify();
    }
    goals = preprocess::independent_groups(context, formulas);
  }
};

Preprocessed::Preprocessed(Context& context, TermSpan assertions)
    : state_(std::make_unique<State>(State{context, {assertions.begin(), assertions.end()}})) {
  state_->run();
  context.statistics.add("preprocess.goals", static_cast<std::int64_t>(state_->goals.size()));
}

Preprocessed::~Preprocessed() = default;

const std::vector<Terms>& Preprocessed::goals() const { return state_->goals; }

const std::string& Preprocessed::relaxed() const { return state_->relaxed; }

void Preprocessed::extend(Model& model) const {
  Evaluation evaluation(state_->context, model);
  for (const preprocess::Definitions& round : state_->rounds | std::views::reverse) {
    for (const auto& [variable, value] : round) model.variables[variable] = evaluation(value);
  }
  for (const preprocess::Application& application : state_->applications) {
    if (!std::get<bool>(evaluation(application.guard))) continue;
    std::vector<Value> arguments;
    for (const Term argument : application.arguments) arguments.push_back(evaluation(argument));
    model.functions[application.function].emplace(std::move(arguments),
                                                  evaluation(application.result));
  }
  respell_regexes(state_->context, state_->assertions, model);
}

}  // namespace bobbin
