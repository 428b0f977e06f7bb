// Shows inequalities by replacing each atom with an estimate on the safe side, after Reynolds,
// Nötzli, Barrett and Tinelli, "High-level abstractions for simplifying extended string constraints
// in SMT" (2019). len x - len (substr x i n) is at least len x - len x, so it is never negative.
#include "rewrite/bounds.h"

#include <algorithm>

namespace bobbin::rules {
namespace {

using Bound = std::optional<Integer>;

void add_bound(Bound& sum, const Bound& addend, const Integer& factor) {
  if (sum && addend) {
    *sum += factor * *addend;
  } else {
    sum.reset();
  }
}

void add_interval(Interval& sum, const Interval& addend, const Integer& factor) {
  add_bound(sum.low, factor > 0 ? addend.low : addend.high, factor);
  add_bound(sum.high, factor > 0 ? addend.high : addend.low, factor);
}

Interval hull(const Interval& a, const Interval& b) {
  return {a.low && b.low ? std::min(a.low, b.low) : Bound(),
          a.high && b.high ? std::max(a.high, b.high) : Bound()};
}

// Forgets huge bounds, which a chain of doublings would make quadratic in size.
Interval modest(Interval interval, Sort sort) {
  const auto huge = [](const Bound& bound) { return bound && mpz_size(bound->get_mpz_t()) > 4; };
  if (huge(interval.low)) interval.low = sort == Sort::String ? Bound(1) : Bound();
  if (huge(interval.high)) interval.high.reset();
  return interval;
}

}  // namespace

const Interval& Bounds::interval(Term term) {
  const auto measured = [](Term t) { return t.sort() == Sort::Int || t.sort() == Sort::String; };
  return fold(term, intervals_, measured, [&](Term t) {
    context_.budget.poll();
    if (!measured(t)) return Interval{};
    if (t.is(Kind::Ite)) return hull(intervals_.at(t[1]), intervals_.at(t[2]));
    if (t.is(Kind::Add) || t.is(Kind::Concat)) {
      Interval sum{0, 0};
      for (const Term child : t.children()) add_interval(sum, intervals_.at(child), 1);
      return modest(std::move(sum), t.sort());
    }
    return modest(t.sort() == Sort::Int ? integer_interval(t) : length_interval(t), t.sort());
  });
}

Interval Bounds::integer_interval(Term term) const {
  switch (term.kind()) {
    case Kind::IntValue:
      return {term.integer(), term.integer()};
    case Kind::Multiply: {
      if (!is_scaled(term)) return {};
      Interval product{0, 0};
      add_interval(product, intervals_.at(term[1]), term[0].integer());
      return product;
    }
    case Kind::Div: {
      const Bound& low = intervals_.at(term[0]).low;
      const bool natural = term[1].is_value() && term[1].integer() > 0 && low && *low >= 0;
      return natural ? Interval{0, intervals_.at(term[0]).high} : Interval{};
    }
    case Kind::Mod:
      if (!term[1].is_value() || term[1].integer() <= 0) return {};
      return {0, term[1].integer() - 1};
    case Kind::Length:
      return intervals_.at(term[0]);
    case Kind::IndexOf:
      return {-1, intervals_.at(term[0]).high};
    case Kind::ToInt:
      return {-1, {}};
    case Kind::ToCode:
      return {-1, std::uint32_t{max_letter()}};
    default:
      return {};
  }
}

Interval Bounds::length_interval(Term term) const {
  switch (term.kind()) {
    case Kind::StringValue:
      return {term.word().size(), term.word().size()};
    case Kind::Substr: {
      Bound high = intervals_.at(term[0]).high;
      const Bound& count = intervals_.at(term[2]).high;
      if (count && (!high || *count < *high)) high = *count < 0 ? Integer(0) : *count;
      return {0, high};
    }
    case Kind::Replace:
    case Kind::ReplaceRe: {
      Bound high = intervals_.at(term[0]).high;
      add_bound(high, intervals_.at(term[2]).high, 1);
      return {std::min(intervals_.at(term[0]).low, intervals_.at(term[2]).low), high};
    }
    case Kind::ReplaceAll:
    case Kind::ReplaceReAll:
      return {std::min(intervals_.at(term[0]).low, intervals_.at(term[2]).low), {}};
    case Kind::Reverse:
    case Kind::ToLower:
    case Kind::ToUpper:
      return intervals_.at(term[0]);
    case Kind::FromInt: {
      const Bound& low = intervals_.at(term[0]).low;
      return {low && *low >= 0 ? 1 : 0, {}};
    }
    case Kind::FromCode:
      return {0, 1};
    default:
      return {0, {}};
  }
}

Interval Bounds::interval(const Linear& sum) {
  context_.budget.poll(1 + sum.coefficients.size());
  Interval total{sum.constant, sum.constant};
  for (const auto& [atom, coefficient] : sum.coefficients) {
    add_interval(total, interval(atom), coefficient);
    if (!total.low && !total.high) break;
  }
  return total;
}

bool Bounds::at_most(const Linear& a, const Linear& b) {
  constexpr int kAttempts = 8;
  attempts_left_ = kAttempts;
  return never_negative(b - a);
}

// NOLINTBEGIN(misc-no-recursion): attempts_left_ bounds the depth.
bool Bounds::never_negative(const Linear& sum) {
  constexpr std::size_t kMostAtoms = 6;
  if (const Bound low = interval(sum).low; low && *low >= 0) return true;
  if (sum.coefficients.size() < 2 || sum.coefficients.size() > kMostAtoms) return false;
  // The youngest atom first: its estimates may cancel older ones, but not the other way round.
  for (auto entry = sum.coefficients.rbegin(); entry != sum.coefficients.rend(); ++entry) {
    const auto& [atom, coefficient] = *entry;
    if (attempts_left_ <= 0) break;
    if (atom.is(Kind::Variable)) continue;
    --attempts_left_;
    for (const Linear& estimate : estimates(atom, coefficient < 0)) {
      Linear weaker = sum;
      weaker.coefficients.erase(atom);
      weaker.add(estimate, coefficient);
      if (never_negative(weaker)) return true;
    }
  }
  return false;
}

std::vector<Linear> Bounds::estimates(Term atom, bool upper) {
  if (atom.is(Kind::Length)) return length_estimates(atom[0], upper);
  if (!atom.is(Kind::IndexOf) || !upper) return {};
  const bool has_letter = *interval(atom[1]).low > 0;
  return {Linear::length_of(context_.terms, atom[0]) - (has_letter ? 1 : 0)};
}

std::vector<Linear> Bounds::length_estimates(Term string, bool upper) {
  const auto length = [&](std::size_t i) { return Linear::length_of(context_.terms, string[i]); };
  std::vector<Linear> found;
  if (string.is(Kind::Substr) && upper) {
    const Linear rest = length(0) - Linear(string[1]);
    found.push_back(length(0));
    if (never_negative(Linear(string[2]))) found.emplace_back(string[2]);
    if (!string[1].is_value() && never_negative(rest)) found.push_back(rest);
  } else if (string.is(Kind::Replace) || string.is(Kind::ReplaceAll)) {
    if (never_negative(upper ? length(1) - length(2) : length(2) - length(1))) {
      found.push_back(length(0));
    } else if (string.is(Kind::Replace)) {
      found.push_back(upper ? length(0) + length(2) : length(0) - length(1));
    }
  }
  return found;
}
// NOLINTEND(misc-no-recursion)

}  // namespace bobbin::rules
