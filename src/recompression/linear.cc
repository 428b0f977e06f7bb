#include "recompression/linear.h"

#include <algorithm>
#include <numeric>

#include "base/budget.h"

namespace bobbin::words {
namespace {

// sum + a * b, small enough to negate safely.
std::int64_t add_product(std::int64_t sum, std::int64_t a, std::int64_t b) {
  constexpr std::int64_t kLargest = std::int64_t{1} << 62;
  std::int64_t result = 0;
  if (__builtin_mul_overflow(a, b, &result) || __builtin_add_overflow(sum, result, &result) ||
      result > kLargest || result < -kLargest) {
    throw GaveUp("a length beyond 62 bits");
  }
  return result;
}

bool always_holds(const Row& row) {
  if (row.equality) return row.sum.is_zero();
  return row.sum.constant >= 0 &&
         std::ranges::all_of(row.sum.terms, [](const auto& term) { return term.second > 0; });
}

}  // namespace

std::int64_t LengthSum::coefficient(Index unknown) const {
  const auto term = std::ranges::lower_bound(terms, unknown, {}, [](auto t) { return t.first; });
  return term != terms.end() && term->first == unknown ? term->second : 0;
}

std::int64_t LengthSum::at(const Point& point) const {
  std::int64_t value = constant;
  for (const auto& [unknown, factor] : terms) value = add_product(value, factor, point[unknown]);
  return value;
}

LengthSum LengthSum::at(const std::vector<LengthSum>& values) const {
  LengthSum value = number(constant);
  for (const auto& [unknown, factor] : terms) value.add(values[unknown], factor);
  return value;
}

void LengthSum::add_term(Index unknown, std::int64_t factor) {
  if (factor == 0) return;
  const auto term = std::ranges::lower_bound(terms, unknown, {}, [](auto t) { return t.first; });
  if (term == terms.end() || term->first != unknown) {
    terms.emplace(term, unknown, factor);
    return;
  }
  term->second = add_product(term->second, factor, 1);
  if (term->second == 0) terms.erase(term);
}

void LengthSum::add(const LengthSum& other, std::int64_t factor) {
  constant = add_product(constant, other.constant, factor);
  for (const auto& [unknown, own] : other.terms) add_term(unknown, add_product(0, own, factor));
}

void LengthSum::substitute(Index unknown, const LengthSum& value) {
  const std::int64_t factor = coefficient(unknown);
  if (factor == 0) return;
  add_term(unknown, -factor);
  add(value, factor);
}

LengthSum operator+(LengthSum a, const LengthSum& b) {
  a.add(b);
  return a;
}

LengthSum operator-(LengthSum a, const LengthSum& b) {
  a.add(b, -1);
  return a;
}

LengthSum operator*(std::int64_t factor, const LengthSum& sum) {
  LengthSum product;
  product.add(sum, factor);
  return product;
}

bool Row::holds(const Point& point) const {
  const std::int64_t value = sum.at(point);
  return equality ? value == 0 : value >= 0;
}

bool Row::normalise() {
  if (sum.is_constant()) return holds({});
  std::int64_t divisor = 0;
  for (const auto& term : sum.terms) divisor = std::gcd(divisor, term.second);
  if (equality && sum.terms[0].second < 0) divisor = -divisor;
  if (divisor == 1 || divisor == 0) return true;
  const std::int64_t remainder = sum.constant % divisor;
  if (equality && remainder != 0) return false;
  sum.constant = sum.constant / divisor - (remainder < 0 ? 1 : 0);
  for (auto& term : sum.terms) term.second /= divisor;
  return true;
}

bool all_hold(const Rows& rows, const Point& point) {
  return std::ranges::all_of(rows, [&](const Row& row) { return row.holds(point); });
}

bool tidy_rows(Rows& rows) {
  for (Row& row : rows) {
    if (!row.normalise()) return false;
  }
  std::erase_if(rows, always_holds);
  std::ranges::sort(rows);
  // Of inequalities that differ only in their constant, the strongest sorts first.
  const auto implies = [](const Row& a, const Row& b) {
    return a == b || (!a.equality && !b.equality && a.sum.terms == b.sum.terms);
  };
  rows.erase(std::ranges::unique(rows, implies).begin(), rows.end());
  return true;
}

}  // namespace bobbin::words
