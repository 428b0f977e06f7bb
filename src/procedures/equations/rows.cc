// Gaussian elimination, interval propagation, and limited discrepancy search (Harvey and Ginsberg,
// 1995) on top of them. From x + y = 5 and x - y = 1, elimination gives y = 2 and the intervals
// then x = 3.
#include "procedures/equations/rows.h"

#include <algorithm>
#include <cstdlib>
#include <numeric>
#include <ranges>

#include "base/random.h"

namespace bobbin::words {
namespace {

using Wide = __int128;

// Keeps every product in elimination within 62 bits, and every sum over bounds within Wide.
constexpr std::int64_t kLargestFactor = std::int64_t{1} << 20;
constexpr std::int64_t kLargestBound = std::int64_t{1} << 40;
// Rows such as x > y and y > x would raise the bounds for ever.
constexpr int kRounds = 12;

bool is_small(const LengthSum& sum) {
  return std::abs(sum.constant) <= kLargestBound && std::ranges::all_of(sum.terms, [](auto term) {
           return std::abs(term.second) <= kLargestFactor;
         });
}

void divide_by_content(LengthSum& sum) {
  std::int64_t divisor = sum.constant;
  for (const auto& term : sum.terms) divisor = std::gcd(divisor, term.second);
  if (divisor <= 1) return;
  sum.constant /= divisor;
  for (auto& term : sum.terms) term.second /= divisor;
}

std::int64_t residue(std::int64_t value) {
  return (value % Echelon::kPrime + Echelon::kPrime) % Echelon::kPrime;
}

std::int64_t inverse(std::int64_t value) {
  std::int64_t result = 1;
  for (std::int64_t power = Echelon::kPrime - 2; power > 0 && value != 1; power /= 2) {
    if (power % 2 == 1) result = result * value % Echelon::kPrime;
    value = value * value % Echelon::kPrime;
  }
  return result;
}

// Narrows the bounds by sign * sum >= 0. False if they leave no room for it.
bool narrow(const LengthSum& sum, int sign, Box& bounds, bool& changed) {
  Wide most = Wide{sign} * sum.constant;  // the largest value of the bounded terms
  int unbounded = 0;
  for (const auto& [unknown, coefficient] : sum.terms) {
    const std::int64_t factor = sign * coefficient;
    const std::int64_t best = factor > 0 ? bounds.high[unknown] : bounds.low[unknown];
    if (best == Box::kNone) {
      ++unbounded;
    } else {
      most += Wide{factor} * best;
    }
  }
  if (unbounded > 1) return true;
  if (unbounded == 0 && most < 0) return false;
  for (const auto& [unknown, coefficient] : sum.terms) {
    const std::int64_t factor = sign * coefficient;
    std::int64_t& low = bounds.low[unknown];
    std::int64_t& high = bounds.high[unknown];
    if (factor < 0) {
      if (unbounded != 0) continue;
      const Wide limit = low + (most / -factor);
      if (limit >= high || limit > kLargestBound) continue;
      high = static_cast<std::int64_t>(limit);
    } else {
      if (unbounded != 0 && high != Box::kNone) continue;
      const Wide limit = unbounded == 0 ? high - (most / factor) : (factor - 1 - most) / factor;
      if (limit <= low || limit > kLargestBound) continue;
      low = static_cast<std::int64_t>(limit);
    }
    changed = true;
  }
  return true;
}

bool tighten(Budget& budget, const Rows& rows, Box& bounds) {
  bool changed = true;
  for (int round = 0; changed && round < kRounds; ++round) {
    changed = false;
    for (const Row& row : rows) {
      budget.poll(1 + (row.sum.terms.size() / 4));
      if (!narrow(row.sum, 1, bounds, changed)) return false;
      if (row.equality && !narrow(row.sum, -1, bounds, changed)) return false;
    }
  }
  return true;
}

// Adds the equalities, and the unknowns that the bounds fix, to the echelon.
bool eliminate(Budget& budget, Consequences& known) {
  for (Index unknown = 0; unknown < known.bounds.low.size(); ++unknown) {
    if (!known.bounds.fixed(unknown)) continue;
    budget.poll(2 + (known.equalities.pivots().size() / 8));
    const LengthSum value = LengthSum::number(known.bounds.low[unknown]);
    if (!known.equalities.add(LengthSum::of(unknown) - value)) return false;
  }
  return std::ranges::all_of(known.rows, [&](const Row& row) {
    budget.poll(2 + known.equalities.pivots().size());
    return !row.equality || known.equalities.add(row.sum);
  });
}

}  // namespace

std::optional<LengthSum> Echelon::reduce(LengthSum sum) const {
  if (!is_small(sum)) return std::nullopt;
  for (const Pivot& pivot : pivots_) {
    const std::int64_t factor = sum.coefficient(pivot.unknown);
    if (factor == 0) continue;
    if (const std::int64_t scale = pivot.sum.coefficient(pivot.unknown); scale != 1) {
      sum = scale * sum;
    }
    sum.add(pivot.sum, -factor);
    divide_by_content(sum);
    if (!is_small(sum)) return std::nullopt;
  }
  return sum;
}

bool Echelon::implies_zero(const LengthSum& sum) const {
  const std::optional<LengthSum> reduced = reduce(sum);
  return reduced && reduced->is_zero();
}

bool Echelon::add(const LengthSum& sum) {
  std::optional<LengthSum> reduced = reduce(sum);
  if (!reduced) return true;
  Row row = Row::zero(std::move(*reduced));
  if (!row.normalise()) return false;
  if (row.sum.is_constant()) return true;
  const auto [unknown, factor] =
      std::ranges::min(row.sum.terms, {}, [](auto term) { return std::abs(term.second); });
  pivots_.push_back({unknown, factor > 0 ? std::move(row.sum) : -1 * row.sum});
  return true;
}

Point Echelon::generic_point(Index unknowns) const {
  Random random(0);
  Point point(unknowns);
  for (std::int64_t& value : point) value = static_cast<std::int64_t>(random.below(kPrime));
  for (const Pivot& pivot : std::views::reverse(pivots_)) {
    std::int64_t rest = residue(pivot.sum.constant);
    for (const auto& [unknown, factor] : pivot.sum.terms) {
      if (unknown != pivot.unknown) rest = residue(rest + (factor * point[unknown]));
    }
    point[pivot.unknown] = residue(-rest * inverse(pivot.sum.coefficient(pivot.unknown)));
  }
  return point;
}

std::optional<Consequences> propagate(Budget& budget, Rows rows, Index unknowns) {
  budget.poll(4 + (2 * rows.size()) + (unknowns / 16));
  if (!tidy_rows(rows)) return std::nullopt;
  Consequences known{Box(unknowns), {}, std::move(rows)};
  if (!tighten(budget, known.rows, known.bounds) || !eliminate(budget, known)) return std::nullopt;
  const std::size_t given = known.rows.size();
  if (given <= 1 || known.equalities.pivots().empty()) return known;
  for (std::size_t i = 0; i < given; ++i) {
    if (known.rows[i].equality) continue;
    budget.poll(2 + known.equalities.pivots().size());
    if (auto sum = known.equalities.reduce(known.rows[i].sum)) {
      known.rows.push_back({false, std::move(*sum)});
    }
  }
  for (const auto& pivot : known.equalities.pivots()) known.rows.push_back(Row::zero(pivot.sum));
  if (!tidy_rows(known.rows)) return std::nullopt;
  const Box before = known.bounds;
  if (!tighten(budget, known.rows, known.bounds)) return std::nullopt;
  const bool narrowed = before.low != known.bounds.low || before.high != known.bounds.high;
  if (narrowed && !eliminate(budget, known)) return std::nullopt;
  return known;
}

Points::Points(Budget& budget, Rows rows, Index unknowns)
    : budget_(budget),

      root_(propagate(budget, std::move(rows), unknowns)) {
  if (!root_) return;
  Point weight(unknowns, 0);
  for (const Row& row : root_->rows) {
    for (const auto& [unknown, factor] : row.sum.terms) {
      weight[unknown] = std::max(weight[unknown], std::abs(factor));
    }
  }
  for (Index unknown = 0; unknown < unknowns; ++unknown) {
    if (weight[unknown] != 0) order_.push_back(unknown);
  }
  // Unknowns with small coefficients come last, as they can make up any difference.
  std::ranges::stable_sort(order_, [&](Index a, Index b) { return weight[a] > weight[b]; });
  stack_.push_back({root_->bounds, 0});
}

std::optional<Index> Points::open_unknown(const Box& bounds) const {
  const auto width = [&](Index unknown) {
    const std::int64_t high = bounds.high[unknown];
    return high == Box::kNone ? high : high - bounds.low[unknown];
  };
  std::optional<Index> best;
  for (const Index unknown : order_) {
    if (width(unknown) > 0 && (!best || width(unknown) < width(*best))) best = unknown;
  }
  return best;
}

std::optional<Point> Points::step() {
  if (!root_) return std::nullopt;
  if (stack_.empty()) {
    if (!std::exchange(cut_, false)) {
      root_.reset();
      return std::nullopt;
    }
    listed_ = std::exchange(most_excess_, most_excess_ + 1 + (most_excess_ / 4));
    stack_.push_back({root_->bounds, 0});
  }
  budget_.poll(2 + (order_.size() / 8));
  // Every round must make the same choices, so a turn that ends here may leave no trace.
  Choice choice = stack_.back();
  const bool hopeless = !tighten(budget_, root_->rows, choice.bounds);
  stack_.pop_back();
  if (hopeless) return std::nullopt;
  const std::optional<Index> unknown = open_unknown(choice.bounds);
  if (!unknown) {
    if (choice.excess <= listed_ || !all_hold(root_->rows, choice.bounds.low)) return {};
    return std::move(choice.bounds.low);
  }
  const std::int64_t excess = choice.excess + 1;
  if (excess <= most_excess_) {
    stack_.push_back({choice.bounds, excess});
    ++stack_.back().bounds.low[*unknown];
  } else {
    cut_ = true;
  }
  choice.bounds.high[*unknown] = choice.bounds.low[*unknown];
  stack_.push_back(std::move(choice));
  return std::nullopt;
}

}  // namespace bobbin::words
