// Integer terms as linear sums over the subterms that are not sums.
#pragma once

#include <map>

#include "term/term.h"

namespace bobbin::rules {

struct Linear {
  std::map<Term, Integer> coefficients;  // none is zero
  Integer constant;

  Linear() = default;
  Linear(int value) : constant(value) {}  // NOLINT(google-explicit-constructor)
  // Opens one level of a rewritten term.
  explicit Linear(Term term);
  static Linear length_of(TermStore& terms, Term string);

  // Adds `factor` times a value, an atom or (* constant atom).
  void add_addend(Term addend, const Integer& factor);
  void add(const Linear& other, const Integer& factor);
  friend Linear operator+(Linear a, const Linear& b) {
    a.add(b, 1);
    return a;
  }
  friend Linear operator-(Linear a, const Linear& b) {
    a.add(b, -1);
    return a;
  }

  bool is_zero() const { return coefficients.empty() && constant == 0; }
  // The greatest common divisor of the coefficients; 0 if there is none.
  Integer divisor() const;
  Term to_term(TermStore& terms) const;
};

// Whether the term is (* constant t).
inline bool is_scaled(Term term) {
  return term.is(Kind::Multiply) && term.size() == 2 && term[0].is_value();
}

inline std::pair<Integer, Term> factor_and_base(Term addend) {
  if (is_scaled(addend)) return {addend[0].integer(), addend[1]};
  return {1, addend};
}

}  // namespace bobbin::rules
