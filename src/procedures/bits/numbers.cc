#include "procedures/bits/numbers.h"

#include <algorithm>

namespace bobbin::bits {
namespace {

constexpr std::size_t kWidest = 1024;

std::size_t width_of(const Integer& low, const Integer& high) {
  const Integer largest = std::max<Integer>({high, -low - 1, 1});
  const std::size_t width = mpz_sizeinbase(largest.get_mpz_t(), 2) + 1;
  if (width > kWidest) throw GaveUp("");
  return width;
}

Bit bit_of(const Integer& value, std::size_t index) {
  return mpz_tstbit(value.get_mpz_t(), index) != 0 ? kOne : kZero;
}

Integer weight_of(std::size_t index, std::size_t width) {
  const Integer power = Integer(1) << index;
  return index + 1 == width ? Integer(-power) : power;
}

// With the interval that the constant bits allow.
Number of_bits(std::vector<Bit> bits) {
  Number number{std::move(bits), 0, 0};
  for (std::size_t i = 0; i < number.bits.size(); ++i) {
    if (number[i] == kZero) continue;
    const Integer weight = weight_of(i, number.bits.size());
    if (number[i] == kOne || weight < 0) number.low += weight;
    if (number[i] == kOne || weight > 0) number.high += weight;
  }
  return number;
}

std::vector<Bit> resized(const Number& number, std::size_t width) {
  std::vector<Bit> bits = number.bits;
  bits.resize(width, number.bits.back());
  return bits;
}

}  // namespace

Number constant(const Integer& value) {
  Number number{std::vector<Bit>(width_of(value, value)), value, value};
  for (std::size_t i = 0; i < number.bits.size(); ++i) number.bits[i] = bit_of(value, i);
  return number;
}

Number narrowed(const Number& number, const Integer& low, const Integer& high) {
  if (low >= high) return constant(low);
  std::vector<Bit> bits = resized(number, width_of(low, high));
  // Between two numbers of one sign, the leading bits that they share are shared by all.
  for (std::size_t i = bits.size() - 1; bit_of(low, i) == bit_of(high, i); --i)
    bits[i] = bit_of(low, i);
  Number result = of_bits(std::move(bits));
  result.low = std::max(result.low, low);
  result.high = std::min(result.high, high);
  return result;
}

Number natural(std::vector<Bit> bits) {
  while (!bits.empty() && bits.back() == kZero) bits.pop_back();
  bits.push_back(kZero);
  return of_bits(std::move(bits));
}

Number Numbers::variable(const Integer& low, const Integer& high, const Integer& first) {
  std::vector<Bit> bits(width_of(low, high));
  for (std::size_t i = 0; i < bits.size(); ++i)
    bits[i] = gates_.differ(gates_.input(), bit_of(first, i));
  const Number free = of_bits(std::move(bits));
  gates_.require(gates_.both(at_most(constant(low), free), at_most(free, constant(high))));
  return narrowed(free, low, high);
}

Integer Numbers::value(const Number& variable) const {
  Integer value;
  for (std::size_t i = 0; i < variable.bits.size(); ++i) {
    if (gates_.value(variable[i])) value += weight_of(i, variable.bits.size());
  }
  return value;
}

void Numbers::accumulate(std::vector<Bit>& total, const Number& addend, std::size_t shift,
                         Bit guard, bool subtracts) {
  Bit carry = subtracts ? kOne : kZero;
  for (std::size_t i = shift; i < total.size() && guard != kZero; ++i) {
    const Bit guarded = gates_.both(guard, addend[i - shift]);
    const Bit half = gates_.differ(total[i], subtracts ? ~guarded : guarded);
    const Bit sum = gates_.differ(half, carry);
    carry = gates_.choose(half, carry, total[i]);
    total[i] = sum;
  }
}

Number Numbers::plus(const Number& a, const Number& b) {
  const Integer low = a.low + b.low;
  const Integer high = a.high + b.high;
  Number total{resized(a, width_of(low, high))};
  accumulate(total.bits, b, 0, kOne, false);
  return narrowed(total, low, high);
}

Number Numbers::minus(const Number& a, const Number& b) { return plus(a, times(constant(-1), b)); }

Number Numbers::times(const Number& a, const Number& b) {
  const auto [low, high] =
      std::minmax<Integer>({a.low * b.low, a.low * b.high, a.high * b.low, a.high * b.high});
  Number total{std::vector<Bit>(width_of(low, high), kZero)};
  const bool negates = a.low == a.high && a.low < 0;  // its magnitude has fewer ones
  const Number factor = negates ? constant(-a.low) : a;
  for (std::size_t i = 0; i < factor.bits.size(); ++i)
    accumulate(total.bits, b, i, factor[i], negates || i + 1 == factor.bits.size());
  return narrowed(total, low, high);
}

std::pair<Number, Number> Numbers::divide(const Number& dividend, const Integer& divisor) {
  const Integer low = floor_quotient(dividend.low, divisor);
  const Integer high = floor_quotient(dividend.high, divisor);
  if (low == high) return {constant(low), plus(dividend, constant(-low * divisor))};
  if (mpz_popcount(divisor.get_mpz_t()) == 1) {
    const std::size_t shift = mpz_scan1(divisor.get_mpz_t(), 0);
    Number quotient{std::vector<Bit>(width_of(low, high))};
    for (std::size_t i = 0; i < quotient.bits.size(); ++i) quotient.bits[i] = dividend[i + shift];
    return {narrowed(quotient, low, high), natural(resized(dividend, shift))};
  }
  const Number quotient = variable(low, high);
  const Number remainder = variable(0, divisor - 1);
  gates_.require(equal(dividend, plus(times(constant(divisor), quotient), remainder)));
  return {quotient, remainder};
}

Number Numbers::choose(Bit condition, const Number& then, const Number& otherwise) {
  if (condition == kOne) return then;
  if (condition == kZero) return otherwise;
  Number result{std::vector<Bit>(std::max(then.bits.size(), otherwise.bits.size()))};
  for (std::size_t i = 0; i < result.bits.size(); ++i)
    result.bits[i] = gates_.choose(condition, then[i], otherwise[i]);
  return narrowed(result, std::min(then.low, otherwise.low), std::max(then.high, otherwise.high));
}

Bit Numbers::equal(const Number& a, const Number& b) {
  if (a.high < b.low || b.high < a.low) return kZero;
  Bit same = kOne;
  for (std::size_t i = std::max(a.bits.size(), b.bits.size()); i-- > 0;)
    same = gates_.both(same, ~gates_.differ(a[i], b[i]));
  return same;
}

Bit Numbers::at_most(const Number& a, const Number& b) {
  if (a.high <= b.low) return kOne;
  if (a.low > b.high) return kZero;
  const std::size_t width = std::max(a.bits.size(), b.bits.size());
  Bit holds = kOne;
  for (std::size_t i = 0; i < width; ++i) {
    const Bit x = i + 1 == width ? a[i] : ~a[i];  // the values that favour the answer yes
    const Bit y = i + 1 == width ? ~b[i] : b[i];
    holds = x.proposition() == 0 ? gates_.choose(x, gates_.either(y, holds), gates_.both(y, holds))
            : y.proposition() == 0
                ? gates_.choose(y, gates_.either(x, holds), gates_.both(x, holds))
                : gates_.choose(gates_.differ(x, y), holds, x);
  }
  return holds;
}

}  // namespace bobbin::bits
