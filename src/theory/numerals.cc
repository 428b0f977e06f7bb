#include "theory/numerals.h"

#include <algorithm>

#include "automata/regex.h"

namespace bobbin {
namespace {

constexpr std::size_t kMaxDigits = 5000;

Term digit_from(TermStore& terms, WordView low) {
  return terms.make(Kind::ReRange, {terms.string(low), terms.string(U"9")});
}

Term without_leading_zero(TermStore& terms) {
  return terms.make(Kind::ReConcat,
                    {digit_from(terms, U"1"), terms.make(Kind::ReStar, {digit_from(terms, U"0")})});
}

std::size_t digits_of(const Integer& value) { return value.get_str().size(); }

// Without a leading zero, n digits are worth at least 10^(n-1), and 10^j lies on or above the line
// through j = k and j = k + 1. That lets lengths and values be compared above the largest bound.
Term outgrows_length(TermStore& terms, Term number, Term numeral, std::size_t k) {
  const Term beyond = terms.minus(terms.length(numeral), terms.integer(k + 1));
  const Term line =
      terms.times(power_of_ten(k), terms.plus(terms.integer(1), terms.times(9, beyond)));
  return terms.implies(terms.make(Kind::InRegex, {numeral, without_leading_zero(terms)}),
                       terms.less_equal(line, number));
}

}  // namespace

Term canonical_numerals(TermStore& terms) {
  return terms.make(Kind::ReUnion,
                    {terms.make(Kind::ToRegex, {terms.string(U"0")}), without_leading_zero(terms)});
}

Term number_axiom(Context& context, Term number, Term numeral, const std::set<Integer>& bounds) {
  TermStore& terms = context.terms;
  const auto reaches = [&](const Integer& bound) {
    return terms.make(Kind::InRegex, {numeral, numerals_at_least(context, bound)});
  };
  Terms cases{terms.all({terms.equal(number, terms.integer(-1)), terms.negation(reaches(0))})};
  Integer low = 0;
  for (const Integer& high : bounds) {
    cases.push_back(
        terms.all({terms.less_equal(terms.integer(low), number), reaches(low),
                   terms.less(number, terms.integer(high)), terms.negation(reaches(high))}));
    low = high;
  }
  cases.push_back(
      terms.all({terms.less_equal(terms.integer(low), number), reaches(low),
                 low == 0 ? terms.boolean(true)
                          : outgrows_length(terms, number, numeral, digits_of(low) - 1)}));
  return terms.any(cases);
}

void add_separating_bounds(std::set<Integer>& bounds, const Integer& assumed,
                           const Integer& actual) {
  const auto [low, high] = std::minmax(assumed, actual);
  if (low < 0 || digits_of(high) > kMaxDigits) return;
  // The roundest number in (low, high] settles one more digit.
  Integer roundest = 0;
  for (Integer unit = power_of_ten(digits_of(high) - 1); roundest <= low; unit /= 10) {
    roundest = high / unit * unit;
  }
  bounds.insert({roundest, actual, actual + 1, assumed, assumed + 1});
  bounds.erase(0);
}

}  // namespace bobbin
