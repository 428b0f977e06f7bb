#include "engine/preprocess.h"

#include <algorithm>
#include <ranges>

#include "base/limits.h"
#include "engine/preprocess/passes.h"
#include "evaluate/evaluator.h"

namespace bobbin {
namespace {

// The rare constructs that are present, so that the passes for the others need not run.
struct Constructs {
  bool quantifiers = false;
  bool functions = false;
  bool division = false;  // that may be by zero
  bool regex_terms = false;

  Constructs(Context& context, TermSpan formulas) {
    visit_subterms(formulas, [&](Term term) {
      context.budget.poll();
      quantifiers = quantifiers || term.is(Kind::Exists);
      functions = functions || preprocess::is_function_call(term);
      division = division || (preprocess::is_function_call(term) && !term.is(Kind::Apply));
      regex_terms = regex_terms || preprocess::is_regex_unknown(term);
      return true;
    });
  }
};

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
    if (changed) formulas = preprocess::conjuncts_in_normal_form(context, formulas);
    return changed;
  }

  void simplify() {
    const Steps start = context.budget.steps();
    // A round is linear, but each may enable just one more.
    for (std::size_t round = 0; round < limit<"preprocess.rounds">(context) ||
                                context.budget.steps() - start < limit<"preprocess.steps">(context);
         ++round) {
      context.statistics.add("preprocess.rounds");
      preprocess::Definitions definitions;
      const bool solved = after(solve_variables(context, formulas, definitions) ||
                                shrink_coefficients(context, formulas, definitions));
      if (solved) rounds.push_back(std::move(definitions));
      const bool lifted = after(preprocess::lift_equations(context, formulas, tried_disjunctions));
      if (lifted) continue;  // solving them comes before they are propagated
      if (!after(preprocess::propagate_units(context, formulas)) && !solved) return;
    }
  }

  void run() {
    formulas = preprocess::conjuncts_in_normal_form(context, assertions);
    const Constructs present(context, formulas);
    if (present.quantifiers) after(preprocess::drop_quantifiers(context, formulas, relaxed));
    const bool composes = context.options.strategy == Strategy::Compose;
    // Calls whose arguments become the same term need no congruence constraint. No call gets into a
    // definition, but a division would, and its value at zero is chosen after the definitions'.
    if (present.functions && !present.division && !composes) simplify();
    if (present.functions) after(drop_functions(context, formulas, applications, relaxed));
    if (composes) {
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
