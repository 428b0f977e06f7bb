// Linear real arithmetic beside a solver for integers.
//
// Each comparison with a real unknown is a Boolean to that solver. Given its model, the unknowns
// are eliminated from those comparisons (Fourier and Motzkin). What is left speaks of integers
// alone. If it is false it is a lemma, and otherwise the unknowns get values between their bounds.
#pragma once

#include <map>
#include <set>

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

  // A formula that says that the sum is negative, or with `or_zero`, not positive.
  Term below_zero(const RealSum& sum, bool or_zero);
  Term equal(const RealSum& a, const RealSum& b);

  // Returns formulas that hold, of which the model breaks one. If there are none, value() works.
  Terms refine(Evaluation& model);
  mpq_class value(const RealSum& sum, Evaluation& model) const;

 private:
  struct Bound {
    RealSum sum;
    bool or_zero;
    std::set<Term> reasons;
  };

  static Term last_unknown(const RealSum& sum);
  void add(std::map<Term, std::vector<Bound>>& bounds, Bound bound, Evaluation& model,
           Terms& lemmas);
  void choose(Term unknown, const std::vector<Bound>& bounds, Evaluation& model);

  Context& context_;
  std::map<std::tuple<std::map<Term, mpq_class>, mpq_class, bool>, Term> atoms_;
  std::map<Term, mpq_class> values_;
};

}  // namespace bobbin::theories
