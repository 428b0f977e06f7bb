// The values of arithmetic terms under one model. False is 0 and true is 1.
#pragma once

#include <vector>

#include "term/traversal.h"

namespace bobbin::arith {

// Whether arithmetic sees the term as an unconstrained constant: a variable, a quantified formula,
// a power, or anything with a String or Regex child.
bool is_opaque(Term term);

// Whether arithmetic looks at the term's children.
inline bool is_interpreted(Term term) { return !is_opaque(term); }

class Valuation {
 public:
  explicit Valuation(const TermStore& terms) : terms_(terms) {}
  virtual ~Valuation() = default;

  // The reference lasts until the next call.
  const Integer& value(Term term);

 private:
  virtual Integer constant(Term opaque) = 0;
  virtual Integer apply(Term function, const std::vector<Integer>& arguments) = 0;

  Integer compute(Term term);
  Integer divide(Kind kind, const Integer& dividend, const Integer& divisor);

  const TermStore& terms_;
  TermMap<Integer> values_;
};

}  // namespace bobbin::arith
