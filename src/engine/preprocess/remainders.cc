// Given (mod s m) and (mod t m), arithmetic tries the values of s and t, even if only s - t
// matters, as in "a check digit catches every change of one digit". So where most of s cancels
// against t, the difference gets a quotient of its own.
#include <map>

#include "engine/preprocess/passes.h"
#include "rewrite/linear.h"

namespace bobbin::preprocess {

bool relate_remainders(Context& context, Terms& formulas) {
  TermStore& terms = context.terms;
  std::map<Term, Term> latest;  // by modulus
  Terms lemmas;
  visit_subterms(formulas, [&](Term term) {
    context.budget.poll();
    if (!term.is(Kind::Mod) || is_function_call(term)) return !term.is_ground();
    if (!term[0].is(Kind::Add)) return false;
    const Term other = std::exchange(latest[term[1]], term);
    if (!other) return false;
    const rules::Linear sum(term[0]);
    const rules::Linear difference = sum - rules::Linear(other[0]);
    if (difference.coefficients.empty() ||
        difference.coefficients.size() >= sum.coefficients.size())
      return false;
    const Term multiple = terms.times(term[1].integer(), terms.variable(Sort::Int, "quotient"));
    lemmas.push_back(
        terms.equal(difference.to_term(terms), terms.plus(multiple, terms.minus(term, other))));
    return false;
  });
  formulas.insert(formulas.end(), lemmas.begin(), lemmas.end());
  return !lemmas.empty();
}

}  // namespace bobbin::preprocess
