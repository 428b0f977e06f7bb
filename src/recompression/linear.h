// Linear sums over natural unknowns: the lengths of variables and the exponents of blocks.
#pragma once

#include <compare>
#include <cstdint>
#include <utility>
#include <vector>

namespace bobbin::words {

using Index = std::uint32_t;
using Point = std::vector<std::int64_t>;  // a value for each unknown

// Arithmetic that overflows throws GaveUp.
struct LengthSum {
  std::vector<std::pair<Index, std::int64_t>> terms;  // ordered by unknown, without zeros
  std::int64_t constant = 0;

  static LengthSum of(Index unknown) { return {{{unknown, 1}}, 0}; }
  static LengthSum number(std::int64_t value) { return {{}, value}; }

  bool is_constant() const { return terms.empty(); }
  bool is_zero() const { return terms.empty() && constant == 0; }
  std::int64_t coefficient(Index unknown) const;
  std::int64_t at(const Point& point) const;
  // With values[i] in place of each unknown i.
  LengthSum at(const std::vector<LengthSum>& values) const;

  void add_term(Index unknown, std::int64_t factor);
  void add(const LengthSum& other, std::int64_t factor = 1);
  // The value may mention the unknown itself.
  void substitute(Index unknown, const LengthSum& value);

  friend auto operator<=>(const LengthSum&, const LengthSum&) = default;
};

LengthSum operator+(LengthSum a, const LengthSum& b);
LengthSum operator-(LengthSum a, const LengthSum& b);
LengthSum operator*(std::int64_t factor, const LengthSum& sum);

// sum = 0, or sum >= 0.
struct Row {
  bool equality = false;
  LengthSum sum;

  static Row zero(LengthSum sum) { return {true, std::move(sum)}; }
  static Row at_least(LengthSum sum, std::int64_t bound) {
    return {false, std::move(sum) - LengthSum::number(bound)};
  }

  bool holds(const Point& point) const;
  // Divides by the coefficients' common factor. False if that shows there is no solution.
  bool normalise();

  friend auto operator<=>(const Row&, const Row&) = default;
  template <class H>
  friend H AbslHashValue(H hash, const Row& row) {
    return H::combine(std::move(hash), row.equality, row.sum.terms, row.sum.constant);
  }
};

using Rows = std::vector<Row>;

bool all_hold(const Rows& rows, const Point& point);

// Normalises and sorts, and drops the rows that say nothing new. False if one has no solution.
bool tidy_rows(Rows& rows);

}  // namespace bobbin::words
