// Turns a definition by cases into a plain one. In
//
//   (x = "" and y = "") or (x ≠ "" and y = f(x))
//
// the first case makes y = f(x) into "" = f(""). If that rewrites to true, then y = f(x) holds in
// both cases, and may be asserted by itself. So may x = z, if each case has a chain of equations
// from x to z.
#include <algorithm>

#include "base/limits.h"
#include "engine/preprocess/passes.h"
#include "rewrite/rewriter.h"

namespace bobbin::preprocess {
namespace {

Terms conjuncts_of(Term formula) {
  if (!formula.is(Kind::And)) return {formula};
  return {formula.children().begin(), formula.children().end()};
}

bool entails(Context& context, const Terms& conjuncts, Term equation) {
  if (std::ranges::count(conjuncts, equation) != 0) return true;
  TermMap<Term> equals;
  for (const Term conjunct : conjuncts) {
    if (!conjunct.is(Kind::Equal)) continue;
    const int replaced = conjunct[1].is(Kind::Variable) ? 1 : 0;
    if (conjunct[replaced].is(Kind::Variable)) {
      equals.emplace(conjunct[replaced], conjunct[1 - replaced]);
    }
  }
  if (equals.empty()) return false;
  const Term instance = substitute(context.terms, equation, equals);
  context.budget.poll(equals.size());
  return rewrite(context, instance).is_true();
}

// The terms that a chain of the equations leads to, `start` first.
Terms equals_of(const Terms& conjuncts, Term start) {
  Terms found{start};
  for (std::size_t i = 0; i < found.size(); ++i) {
    for (const Term conjunct : conjuncts) {
      if (!conjunct.is(Kind::Equal) || (conjunct[0] != found[i] && conjunct[1] != found[i]))
        continue;
      const Term other = conjunct[conjunct[0] == found[i] ? 1 : 0];
      if (std::ranges::count(found, other) == 0) found.push_back(other);
    }
  }
  return found;
}

void lift_chains(Context& context, const std::vector<Terms>& cases, Terms& lifted) {
  for (const Term equation : cases[0]) {
    for (const Term side : equation.is(Kind::Equal) ? equation.children() : TermSpan()) {
      Terms shared = equals_of(cases[0], side);
      for (const Terms& other : cases) {
        context.budget.poll(other.size());
        const Terms equals = equals_of(other, side);
        std::erase_if(shared, [&](Term term) { return std::ranges::count(equals, term) == 0; });
      }
      const Term oldest = std::ranges::min(shared);
      if (oldest != side) lifted.push_back(context.terms.equal(oldest, side));
    }
  }
}

void lift_from(Context& context, Term disjunction, Terms& lifted) {
  std::vector<Terms> cases;
  for (const Term disjunct : disjunction.children()) {
    cases.push_back(conjuncts_of(disjunct));
    if (cases.back().size() > limit<"preprocess.case-size">(context)) return;
  }
  lift_chains(context, cases, lifted);
  for (const Terms& source : cases) {
    for (const Term candidate : source) {
      if (!candidate.is(Kind::Equal)) continue;
      const auto follows = [&](const Terms& other) { return entails(context, other, candidate); };
      if (std::ranges::all_of(cases, follows)) lifted.push_back(candidate);
    }
  }
}

}  // namespace

bool lift_equations(Context& context, Terms& formulas, Premises& premises, TermSet& tried) {
  Terms lifted;
  for (const Term formula : formulas) {
    if (!formula.is(Kind::Or) || formula.size() > limit<"preprocess.cases">(context)) continue;
    if (std::ranges::none_of(formula.children(), [](Term t) { return t.is(Kind::And); })) continue;
    if (!tried.insert(formula).second) continue;
    const std::size_t known = lifted.size();
    context.budget.within(limit<"preprocess.case-steps">(context),
                          [&] { lift_from(context, formula, lifted); });
    for (const Term equation : TermSpan(lifted).subspan(known))
      premises.push_back({equation, formula});
  }
  if (lifted.empty()) return false;
  context.statistics.add("preprocess.lifted_equations", static_cast<std::int64_t>(lifted.size()));
  formulas.insert(formulas.end(), lifted.begin(), lifted.end());
  return true;
}

}  // namespace bobbin::preprocess
