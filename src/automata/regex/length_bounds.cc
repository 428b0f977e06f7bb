#include "automata/regex/length_bounds.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace bobbin::regex {
namespace {

using Wide = __int128;
constexpr Wide kWideEndless = Wide{1} << 126U;

Wide upper(std::uint64_t max) { return max == kEndless ? kWideEndless : max; }

LengthBounds fitted(Wide min, Wide max, Wide step, bool widened) {
  if (min > max) return LengthBounds::none();
  const bool endless = max >= kWideEndless;
  if (step == 0) {
    max = min;
  } else if (step > 1 && !endless) {
    max -= (max - min) % step;
  }
  if (min == max) step = 0;
  if (min > kLargestCount) return {kLargestCount, kEndless, 1, true};
  const auto first = static_cast<std::uint64_t>(min);
  if (step > kLargestCount) return {first, kEndless, 1, true};
  const auto stride = static_cast<std::uint64_t>(step);
  if (max > kLargestCount) return {first, kEndless, stride, widened || !endless};
  return {first, static_cast<std::uint64_t>(max), stride, widened};
}

// Euclid's algorithm, for coprime numbers.
Wide inverse(Wide value, Wide modulus) {
  Wide factor = 1;
  Wide next_factor = 0;
  for (Wide next = modulus; next != 0;) {
    factor = std::exchange(next_factor, factor - value / next * next_factor);
    value = std::exchange(next, value % next);
  }
  return (factor % modulus + modulus) % modulus;
}

}  // namespace

LengthBounds LengthBounds::between(std::uint64_t min, std::uint64_t max, std::uint64_t step) {
  return fitted(min, upper(max), step, false);
}

// The Chinese remainder theorem.
LengthBounds meet(const LengthBounds& a, const LengthBounds& b) {
  const Wide low = std::max(a.min, b.min);
  const Wide high = upper(std::min(a.max, b.max));
  const bool widened = a.widened || b.widened;
  if (low > high) return LengthBounds::none();
  if (a.step <= 1 && b.step <= 1) return fitted(low, high, 1, widened);
  const std::uint64_t a_step = std::max<std::uint64_t>(a.step, 1);
  const std::uint64_t b_step = std::max<std::uint64_t>(b.step, 1);
  const Wide common = std::gcd(a_step, b_step);
  const Wide gap = Wide{b.min} - a.min;
  if (gap % common != 0) return LengthBounds::none();
  const Wide modulus = b_step / common;
  const Wide step = a_step * modulus;
  const Wide some = a.min + a_step * (gap / common * inverse(a_step / common, modulus) % modulus);
  return fitted(low + ((some - low) % step + step) % step, high, step, widened);
}

LengthBounds hull(const LengthBounds& a, const LengthBounds& b) {
  const auto [low, other] = std::minmax(a.min, b.min);
  return fitted(low, upper(std::max(a.max, b.max)), std::gcd(std::gcd(a.step, b.step), other - low),
                a.widened || b.widened);
}

LengthBounds sum(const LengthBounds& a, const LengthBounds& b) {
  const Wide max = std::max(a.max, b.max) == kEndless ? kWideEndless : Wide{a.max} + b.max;
  return fitted(Wide{a.min} + b.min, max, std::gcd(a.step, b.step), a.widened || b.widened);
}

LengthBounds repeated(const LengthBounds& body, std::uint64_t low, std::uint64_t high) {
  const Wide max = std::max(body.max, high) == kEndless ? kWideEndless : Wide{body.max} * high;
  const std::uint64_t step = low == high ? body.step : std::gcd(body.step, body.min);
  return fitted(Wide{body.min} * low, max, step, body.widened);
}

std::uint64_t saturated_sum(std::uint64_t a, std::uint64_t b) {
  return b > kEndless - a ? kEndless : a + b;
}

std::uint64_t saturated_product(std::uint64_t a, std::uint64_t b) {
  std::uint64_t result = 0;
  return __builtin_mul_overflow(a, b, &result) ? kEndless : result;
}

}  // namespace bobbin::regex
