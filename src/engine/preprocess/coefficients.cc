// Euclid's algorithm on the coefficients of a linear equation, as in the Omega test (Pugh, 1991).
//
// In a·x + b·y + ... = c, the variable x becomes z - q·y - ..., where q is the nearest quotient of
// b by a. That is one-to-one on the integers, and leaves y at most half of a as its coefficient. In
// the end some coefficient is 1, and branch and bound never meets the thin solution space.
#include <algorithm>

#include "base/limits.h"
#include "engine/preprocess/passes.h"
#include "rewrite/linear.h"

namespace bobbin::preprocess {
namespace {

using rules::Linear;

Integer nearest_quotient(const Integer& dividend, const Integer& divisor) {
  const Integer half = abs(divisor) / 2;
  return (dividend + (dividend < 0 ? Integer(-half) : half)) / divisor;
}

// The variable with the least coefficient, if a step on it makes progress.
Term pivot_of(const Linear& sum) {
  Term pivot;
  std::size_t variables = 0;
  for (const auto& [member, coefficient] : sum.coefficients) {
    if (!member.is(Kind::Variable)) continue;
    ++variables;
    if (!pivot || abs(coefficient) < abs(sum.coefficients.at(pivot))) pivot = member;
  }
  return variables > 1 && abs(sum.coefficients.at(pivot)) > 1 ? pivot : Term();
}

}  // namespace

bool shrink_coefficients(Context& context, Terms& formulas, Definitions& definitions) {
  definitions.clear();
  const auto is_wanted = [&](Term formula) {
    if (!formula.is(Kind::Equal) || !formula[0].is(Kind::Add)) return false;
    const Linear sum(formula[0]);
    return pivot_of(sum) && std::ranges::any_of(sum.coefficients, [&](const auto& entry) {
             return entry.first.is(Kind::Variable) &&
                    abs(entry.second) > limit<"preprocess.coefficient">(context);
           });
  };
  const auto equation = std::ranges::find_if(formulas, is_wanted);
  if (equation == formulas.end()) return false;

  Linear sum((*equation)[0]);
  std::map<Term, Linear> values;  // of the equation's variables, in the current ones
  for (const auto& [member, coefficient] : sum.coefficients) {
    if (member.is(Kind::Variable)) values.emplace(member, Linear(member));
  }
  while (const Term pivot = pivot_of(sum)) {
    context.budget.poll(values.size() * values.size());
    Linear change = Linear(context.terms.variable(Sort::Int, pivot.name())) - Linear(pivot);
    for (const auto& [member, coefficient] : sum.coefficients) {
      if (member != pivot && member.is(Kind::Variable))
        change.add(Linear(member), -nearest_quotient(coefficient, sum.coefficients.at(pivot)));
    }
    const auto step = [&](Linear& target) {
      if (target.coefficients.contains(pivot))
        target.add(change, Integer(target.coefficients.at(pivot)));
    };
    step(sum);
    for (auto& [variable, value] : values) step(value);
  }
  // A variable that was never the pivot stands for itself.
  TermMap<Term> replacements;
  for (const auto& [variable, value] : values) {
    if (value.coefficients.contains(variable)) continue;
    definitions.push_back({variable, value.to_term(context.terms)});
    replacements[variable] = definitions.back().value;
  }
  for (Term& formula : formulas) formula = substitute(context.terms, formula, replacements);
  context.budget.poll(replacements.size());
  return true;
}

}  // namespace bobbin::preprocess
