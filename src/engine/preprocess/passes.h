// The passes of preprocessing. Each takes a conjunction of rewritten formulas, changes it in place
// and says whether it did. What it leaves is not rewritten yet.
#pragma once

#include <string>
#include <vector>

#include "term/context.h"
#include "term/traversal.h"

namespace bobbin::preprocess {

// A formula on which a pass relied when it changed or added one in which `subject` occurs.
struct Premise {
  Term subject;
  Term formula;
};
using Premises = std::vector<Premise>;

// The conjuncts of the rewritten formulas, each once; only false if that is among them.
Terms conjuncts_in_normal_form(Context& context, TermSpan formulas);

// An uninterpreted function's, or a division that may be by zero.
bool is_function_call(Term term);
// A regex variable, or a comparison of regexes.
bool is_regex_unknown(Term term);
// Whether the operator must go before a procedure sees the term.
inline bool needs_elimination(Term term) {
  return term.is(Kind::Exists) || is_function_call(term) || is_regex_unknown(term);
}

struct DefinedVariable {
  Term variable;
  Term value;  // may use the variables defined before it
};
using Definitions = std::vector<DefinedVariable>;

// Substitutes variables that an equation defines.
bool solve_variables(Context& context, Terms& formulas, Premises& premises,
                     Definitions& definitions);

// Uses each formula to simplify the others.
bool propagate_units(Context& context, Terms& formulas, Premises& premises);

// Adds equations that all the cases of a disjunction entail. `tried` holds those already examined.
bool lift_equations(Context& context, Terms& formulas, Premises& premises, TermSet& tried);

// Replaces each quantifier by its body. Sets `relaxed` unless all were existential.
bool drop_quantifiers(Context& context, Terms& formulas, std::string& relaxed);

// A variable that stands for a function's value at some arguments, wherever `guard` holds.
struct NamedCall {
  Term function;
  Terms arguments;
  Term result;
  Term guard;
};

// Replaces uninterpreted functions and division by zero by variables.
bool drop_functions(Context& context, Terms& formulas, std::vector<NamedCall>& applications);

// Drops each call whose arguments the equations make equal to those of another, and adds that their
// results are equal.
bool merge_congruent_calls(Context& context, Terms& formulas, Premises& premises,
                           std::vector<NamedCall>& applications);

// Adds that equal arguments give equal results, unless that takes more than `most` formulas.
bool add_congruences(Context& context, Terms& formulas, const std::vector<NamedCall>& applications,
                     std::size_t most);

// Adds that no two calls have the same arguments, which may lose solutions.
void keep_calls_apart(Context& context, Terms& formulas,
                      const std::vector<NamedCall>& applications);

// Makes regexes of the bounds on each numeral whose value is used for nothing else.
bool bound_numerals_by_regexes(Context& context, Terms& formulas);

// Adds lemmas on the difference of two remainders whose dividends have much in common.
bool relate_remainders(Context& context, Terms& formulas);

bool decide_regex_equalities(Context& context, Terms& formulas);

// Replaces by new variables the terms over regex variables, and the equalities of regexes.
bool relax_regexes(Context& context, Terms& formulas, std::string& relaxed);

// The groups of formulas that share no variable, smallest first.
std::vector<Terms> independent_groups(Context& context, TermSpan formulas);

// Rebuilds the formulas from the leaves up, putting change(term) in place of each term, whose
// children are already changed.
template <class Change>
bool transform(Context& context, Terms& formulas, Change&& change) {
  TermMap<Term> results;
  Terms children;
  const auto compute = [&](Term term) {
    context.budget.poll();
    children.clear();
    for (const Term child : term.children()) children.push_back(results.at(child));
    return change(context.terms.with_children(term, children));
  };
  bool changed = false;
  for (Term& formula : formulas) {
    const Term result = fold(formula, results, [](Term) { return true; }, compute);
    changed = changed || result != formula;
    formula = result;
  }
  return changed;
}

}  // namespace bobbin::preprocess
