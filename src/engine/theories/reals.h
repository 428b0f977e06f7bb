// Linear real arithmetic beside a solver for integers.
//
// All reals are fractions over one positive denominator d, so r + s/2 < 3 is the integer formula
// 2 R + S < 6 d. Without integers among the reals, that is all. An integer n in such a comparison
// gets a numerator too, but N = n d is not linear. So, given a model, the comparisons are solved
// again for its value of n. If they then conflict, eliminating the reals from the conflict leaves a
// comparison of integers. The lemma says that it holds of them just when it does of their
// numerators.
#pragma once

#include <map>

#include "backend/solver.h"
#include "evaluate/evaluator.h"

namespace bobbin::theories {

// Over Int terms, and over Real variables, which are the unknowns.
struct RealSum {
  std::map<Term, mpq_class> factors;
  mpq_class constant;

  RealSum plus(const RealSum& other, const mpq_class& factor) const;
};

class Reals {
 public:
  explicit Reals(Context& context) : context_(context) {}

  // The comparisons need this formula beside them.
  Term has_positive_denominator();

  // A formula that says that the sum is negative, or with `or_zero`, not positive.
  Term below_zero(const RealSum& sum, bool or_zero);
  Term equal(const RealSum& a, const RealSum& b);

  // Returns formulas that hold, of which the model breaks one. If there are none, value() works.
  Terms refine(Evaluation& model);
  mpq_class value(const RealSum& sum, Evaluation& model) const;

 private:
  Term denominator();
  Term numerator(Term addend);
  Term on_numerators(const RealSum& sum, bool or_zero);
  std::vector<RealSum> without_unknowns(const Terms& comparisons);
  Term lemma(arith::Solver& solver, Terms conflict, Evaluation& model);

  Context& context_;
  Term denominator_;
  std::map<Term, Term> numerators_;
  std::map<Term, RealSum> comparisons_;  // those with an unknown, and their negations
  std::map<Term, mpq_class> values_;
};

}  // namespace bobbin::theories
