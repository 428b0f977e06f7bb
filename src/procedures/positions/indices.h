// Builds index arithmetic in one normal form, so that equal positions are one term: the letter at
// (i + k) - k is the letter at i.
#pragma once

#include <utility>
#include <vector>

#include "term/term.h"

namespace bobbin::windows {

class Indices {
 public:
  using Addends = std::vector<std::pair<Term, Integer>>;  // with their factors

  explicit Indices(TermStore& terms) : terms_(terms), zero_(terms.integer(0)) {}

  Term zero() const { return zero_; }
  Term number(std::int64_t value) const { return terms_.integer(value); }
  Term fresh(const char* name) const { return terms_.variable(Sort::Int, name); }

  // The addends must be in normal form themselves.
  Term sum(const Addends& addends) const;
  Term plus(Term a, Term b) const;
  Term plus(Term a, std::int64_t b) const { return plus(a, number(b)); }
  Term minus(Term a, Term b) const;

  Term less_equal(Term a, Term b) const;
  Term less(Term a, Term b) const { return terms_.negation(less_equal(b, a)); }
  Term equal(Term a, Term b) const;
  // 0 <= index < end
  Term below(Term index, Term end) const;
  Term in_range(Term letter, Range range) const;

 private:
  TermStore& terms_;
  Term zero_;
};

}  // namespace bobbin::windows
