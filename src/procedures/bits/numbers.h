// Bounded integers as circuits. Each is as wide as its interval needs, so nothing overflows.
#pragma once

#include "backend/gates.h"
#include "base/integer.h"

namespace bobbin::bits {

using arith::Bit;
using arith::Gates;
using arith::kOne;
using arith::kZero;

struct Number {
  std::vector<Bit> bits;  // in two's complement, the least first; the last is the sign
  Integer low;
  Integer high;

  Bit operator[](std::size_t index) const { return bits[std::min(index, bits.size() - 1)]; }
};

Number constant(const Integer& value);
// The number's value must lie in the interval whenever the required bits hold.
Number narrowed(const Number& number, const Integer& low, const Integer& high);
// Of bits without a sign.
Number natural(std::vector<Bit> bits);

class Numbers {
 public:
  explicit Numbers(Gates& gates) : gates_(gates) {}

  // The search tries the bits of `first` first.
  Number variable(const Integer& low, const Integer& high, const Integer& first = 0);
  Integer value(const Number& variable) const;

  Number plus(const Number& a, const Number& b);
  Number minus(const Number& a, const Number& b);
  Number times(const Number& a, const Number& b);
  // The quotient and the remainder. The divisor is positive.
  std::pair<Number, Number> divide(const Number& dividend, const Integer& divisor);
  Number choose(Bit condition, const Number& then, const Number& otherwise);
  Bit equal(const Number& a, const Number& b);
  Bit at_most(const Number& a, const Number& b);
  Bit less(const Number& a, const Number& b) { return ~at_most(b, a); }

 private:
  // Adds modulo the width of `total`.
  void accumulate(std::vector<Bit>& total, const Number& addend, std::size_t shift, Bit guard,
                  bool subtracts);

  Gates& gates_;
};

}  // namespace bobbin::bits
