// A linear comparison changes its truth only where its two sides cross. So to decide
// (exists ((v Int)) (and (< 3 v) (= (* 2 v) 10))) it is enough to try v at and next to 3 and 5.
#include "evaluate/quantifier.h"

#include <algorithm>
#include <set>

#include "evaluate/evaluator.h"
#include "term/traversal.h"

namespace bobbin {
namespace {

[[noreturn]] void give_up() { throw GaveUp("a quantifier"); }

// The comparisons of integers that depend on the variable.
Terms comparisons_of(Term variable, Term body) {
  Terms comparisons;
  TermMap<bool> depends;
  fold(
      body, depends, [](Term) { return true; },
      [&](Term term) {
        if (term.is(Kind::Exists) || !is_core(term.sort()) || term.is(Kind::Foreign)) give_up();
        const auto count =
            std::ranges::count_if(term.children(), [&](Term child) { return depends.at(child); });
        if (count == 0) return term == variable;
        if (variable.sort() == Sort::Bool || term.is(Kind::Add)) return true;
        if (term.is(Kind::Multiply) && count == 1) return true;
        if (term.sort() != Sort::Bool || term.is(Kind::Apply)) give_up();
        if (term[0].sort() == Sort::Int) {
          if (term.size() != 2) give_up();
          comparisons.push_back(term);
        }
        return true;
      });
  return comparisons;
}

}  // namespace

bool decide_exists(Context& context, const Model& model, Term exists) {
  const Term variable = exists[0];
  if (exists.size() != 2 || (variable.sort() != Sort::Bool && variable.sort() != Sort::Int))
    give_up();
  const Terms comparisons = comparisons_of(variable, exists[1]);
  Model trial = model;
  const auto value_at = [&](const Value& point, Term term) {
    trial.variables[variable] = point;
    return evaluate(context, trial, term);
  };
  const auto holds_at = [&](const Value& point) {
    return std::get<bool>(value_at(point, exists[1]));
  };
  if (variable.sort() == Sort::Bool) return holds_at(false) || holds_at(true);
  std::set<Integer> points{0};
  for (const Term comparison : comparisons) {
    const Term gap = context.terms.minus(comparison[0], comparison[1]);
    const Integer offset = std::get<Integer>(value_at(Integer(0), gap));
    const Integer slope = std::get<Integer>(value_at(Integer(1), gap)) - offset;
    if (slope == 0) continue;
    for (const int step : {-1, 0, 1}) points.insert(-offset / slope + step);
  }
  return std::ranges::any_of(points, holds_at);
}

}  // namespace bobbin
