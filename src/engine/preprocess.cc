#include "engine/preprocess.h"

#include <algorithm>
#include <limits>
#include <ranges>

#include "base/limits.h"
#include "engine/preprocess/derivation.h"
#include "evaluate/evaluator.h"

namespace bobbin {
namespace {

// The rare constructs that are present, so that the passes for the others need not run.
struct Constructs {
  bool quantifiers = false;
  bool functions = false;
  bool division = false;  // that may be by zero
  bool regex_terms = false;
  bool numerals = false;
  bool remainders = false;

  Constructs(Context& context, TermSpan formulas) {
    visit_subterms(formulas, [&](Term term) {
      context.budget.poll();
      quantifiers = quantifiers || term.is(Kind::Exists);
      functions = functions || preprocess::is_function_call(term);
      division = division || (preprocess::is_function_call(term) && !term.is(Kind::Apply));
      regex_terms = regex_terms || preprocess::is_regex_unknown(term);
      numerals = numerals || term.is(Kind::ToInt);
      remainders = remainders || term.is(Kind::Mod);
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
  Congruence congruence;
  Terms formulas;
  preprocess::Premises premises;  // of the pass at work
  preprocess::Derivation derivation{context};
  std::vector<preprocess::Definitions> rounds;
  std::vector<preprocess::NamedCall> applications;
  TermSet tried_disjunctions;
  std::string relaxed;
  bool lacks_congruences = false;
  std::vector<Terms> goals;

  // Restores the normal form after a pass, and hands on its verdict.
  bool after(bool changed) {
    if (changed) formulas = derivation.add(std::move(formulas), std::exchange(premises, {}));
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
      const bool solved = after(solve_variables(context, formulas, premises, definitions));
      if (solved) rounds.push_back(std::move(definitions));
      const bool lifted = after(lift_equations(context, formulas, premises, tried_disjunctions));
      if (lifted) continue;  // solving them comes before they are propagated
      if (!after(propagate_units(context, formulas, premises)) && !solved) return;
    }
  }

  void eliminate_functions() {
    after(drop_functions(context, formulas, applications));
    after(merge_congruent_calls(context, formulas, premises, applications));
    if (congruence == Congruence::Apart) {
      keep_calls_apart(context, formulas, applications);
    } else {
      const std::size_t most = congruence == Congruence::Always
                                   ? std::numeric_limits<std::size_t>::max()
                                   : limit<"preprocess.congruences">(context);
      lacks_congruences = !add_congruences(context, formulas, applications, most);
    }
    after(!lacks_congruences);
  }

  void run() {
    formulas = derivation.add(assertions, {});
    const Constructs present(context, formulas);
    if (present.quantifiers) after(preprocess::drop_quantifiers(context, formulas, relaxed));
    const bool composes = context.options.strategy == Strategy::Compose;
    // Calls whose arguments become the same term need no congruence constraint. No call gets into a
    // definition, but a division would, and its value at zero is chosen after the definitions'.
    if (present.functions && !present.division && !composes) simplify();
    if (present.functions) eliminate_functions();
    if (composes) {
      goals = {formulas};  // every definition is to become an SST
      return;
    }
    simplify();
    if (present.regex_terms) {
      while (after(preprocess::decide_regex_equalities(context, formulas))) simplify();
      if (after(preprocess::relax_regexes(context, formulas, relaxed))) simplify();
    }
    if (present.numerals) after(preprocess::bound_numerals_by_regexes(context, formulas));
    if (present.remainders && after(preprocess::relate_remainders(context, formulas)))
      after(propagate_units(context, formulas, premises));
    goals = preprocess::independent_groups(context, formulas);
  }
};

Preprocessed::Preprocessed(Context& context, TermSpan assertions, Congruence congruence)
    : state_(std::make_unique<State>(
          State{context, {assertions.begin(), assertions.end()}, congruence})) {
  state_->run();
  context.statistics.add("preprocess.goals", static_cast<std::int64_t>(state_->goals.size()));
}

Preprocessed::~Preprocessed() = default;

const std::vector<Terms>& Preprocessed::goals() const { return state_->goals; }

const std::string& Preprocessed::relaxed() const { return state_->relaxed; }

bool Preprocessed::lacks_congruences() const { return state_->lacks_congruences; }

Terms Preprocessed::origins(Terms conflict) const {
  return state_->derivation.origins(std::move(conflict));
}

void Preprocessed::extend(Model& model) const {
  Evaluation evaluation(state_->context, model);
  for (const preprocess::Definitions& round : state_->rounds | std::views::reverse) {
    for (const auto& [variable, value] : round)
      model.variables[variable] = evaluation.compressed(value);
  }
  for (const preprocess::NamedCall& application : state_->applications) {
    if (!std::get<bool>(evaluation(application.guard))) continue;
    std::vector<Value> arguments;
    for (const Term argument : application.arguments) arguments.push_back(evaluation(argument));
    model.functions[application.function].emplace(std::move(arguments),
                                                  evaluation(application.result));
  }
  respell_regexes(state_->context, state_->assertions, model);
}

}  // namespace bobbin
