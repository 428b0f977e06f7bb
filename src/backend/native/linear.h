// Machine integers that never wrap, linear forms over them, and Boolean literals.
#pragma once

#include <compare>
#include <cstdint>
#include <exception>
#include <utility>
#include <vector>

namespace bobbin::arith::native {

// The problem needs large numbers, non-linear arithmetic or more effort: it is one for Z3.
// Whatever threw this is left half updated.
class TooHard : public std::exception {};

using Number = std::int64_t;

// Keeps clear of the type's ends, so that negating a Number or adding 1 is always safe.
inline Number checked(Number value, bool overflowed = false) {
  constexpr Number kLargest = Number{1} << 62U;
  if (overflowed || value > kLargest || value < -kLargest) throw TooHard();
  return value;
}

inline Number add(Number a, Number b) {
  Number sum = 0;
  const bool overflowed = __builtin_add_overflow(a, b, &sum);
  return checked(sum, overflowed);
}

inline Number multiply(Number a, Number b) {
  Number product = 0;
  const bool overflowed = __builtin_mul_overflow(a, b, &product);
  return checked(product, overflowed);
}

// The divisor is positive.
inline Number floor_divide(Number a, Number b) { return (a / b) - (a % b < 0 ? 1 : 0); }

using Variable = std::uint32_t;

struct Monomial {
  Variable variable;
  Number coefficient;

  friend bool operator==(Monomial, Monomial) = default;
  template <class H>
  friend H AbslHashValue(H hash, Monomial monomial) {
    return H::combine(std::move(hash), monomial.variable, monomial.coefficient);
  }
};

// Sorted by variable; no coefficient is zero.
using Form = std::vector<Monomial>;

// Sets `sum` to p * a + q * b, for p and q other than zero.
inline void combine(Number p, const Form& a, Number q, const Form& b, Form& sum) {
  sum.clear();
  auto i = a.begin();
  auto j = b.begin();
  while (i != a.end() || j != b.end()) {
    const bool from_a = j == b.end() || (i != a.end() && i->variable <= j->variable);
    const bool from_b = i == a.end() || (j != b.end() && j->variable <= i->variable);
    Monomial next{from_a ? i->variable : j->variable, 0};
    if (from_a) next.coefficient = multiply(p, (i++)->coefficient);
    if (from_b) next.coefficient = add(next.coefficient, multiply(q, (j++)->coefficient));
    if (next.coefficient != 0) sum.push_back(next);
  }
}

// A proposition or its negation. Proposition 0 is always true.
struct Literal {
  std::uint32_t code = 0;

  static constexpr Literal of(std::uint32_t proposition) { return {2 * proposition}; }
  constexpr std::uint32_t proposition() const { return code / 2; }
  constexpr bool negative() const { return code % 2 != 0; }
  constexpr Literal operator~() const { return {code ^ 1U}; }
  friend auto operator<=>(Literal, Literal) = default;
  template <class H>
  friend H AbslHashValue(H hash, Literal literal) {
    return H::combine(std::move(hash), literal.code);
  }
};

using Literals = std::vector<Literal>;

inline constexpr Literal kTrue = Literal::of(0);
inline constexpr Literal kFalse = ~kTrue;

}  // namespace bobbin::arith::native
