// Rules for sums, products, division and comparisons.
#include <algorithm>
#include <array>

#include "rewrite/rule.h"
#include "term/word_functions.h"

namespace bobbin::rules {
namespace {

void add_term(Tools& tools, Linear& sum, Term term, const Integer& factor) {
  if (term.is(Kind::Add) && tools.may_copy(term.size())) {
    tools.context.budget.poll(term.size());
    for (const Term addend : term.children()) sum.add_addend(addend, factor);
  } else {
    sum.add_addend(term, factor);
  }
}

Term collect_sum(Tools& tools, Term term) {
  Linear sum;
  for (const Term child : term.children()) add_term(tools, sum, child, 1);
  return sum.to_term(tools.terms);
}

Term collect_product(Tools& tools, Term term) {
  constexpr std::size_t kMostLimbs = std::size_t{1} << 19U;
  Integer constant = 1;
  Terms factors;
  for (const Term child : term.children()) {
    if (child.is_value()) {
      constant *= child.integer();
    } else if (is_scaled(child)) {
      constant *= child[0].integer();
      factors.push_back(child[1]);
    } else {
      factors.push_back(child);
    }
    tools.context.budget.poll(mpz_size(constant.get_mpz_t()));
    if (mpz_size(constant.get_mpz_t()) > kMostLimbs) throw GaveUp("a coefficient is too large");
  }
  std::ranges::sort(factors);
  Linear product;
  add_term(tools, product,
           factors.size() == 1 ? factors[0] : tools.terms.make(Kind::Multiply, factors), constant);
  return product.to_term(tools.terms);
}

Term expand_abs(Tools& tools, Term term) {
  TermStore& terms = tools.terms;
  return terms.ite(terms.less_equal(tools.number(0), term[0]), term[0], terms.times(-1, term[0]));
}

Term negative_divisor(Tools& tools, Term term) {
  if (!term[1].is_value() || term[1].integer() >= 0) return {};
  const Term positive = tools.terms.make(term.kind(), {term[0], tools.terms.times(-1, term[1])});
  return term.is(Kind::Div) ? tools.terms.times(-1, positive) : positive;
}

// (div (+ (* 6 x) y) 3) is (+ (* 2 x) (div y 3)), and a small enough rest needs no division.
Term divide_multiples(Tools& tools, Term term) {
  if (!term[1].is_value() || term[1].integer() <= 0) return {};
  const Integer& divisor = term[1].integer();
  Linear rest(term[0]);
  Linear quotient;
  quotient.constant = words::quotient(rest.constant, divisor);
  for (const auto& [atom, coefficient] : rest.coefficients) {
    if (coefficient % divisor == 0) quotient.add_addend(atom, coefficient / divisor);
  }
  rest.add(quotient, -divisor);
  TermStore& terms = tools.terms;
  const Interval range = tools.bounds.interval(rest);
  if (range.low && *range.low >= 0 && range.high && *range.high < divisor) {
    return (term.is(Kind::Div) ? quotient : rest).to_term(terms);
  }
  if (quotient.is_zero()) return {};
  const Term divided = terms.make(term.kind(), {rest.to_term(terms), term[1]});
  return term.is(Kind::Div) ? terms.plus(quotient.to_term(terms), divided) : divided;
}

Term strict_comparison(Tools& tools, Term term) {
  return tools.terms.negation(tools.terms.less_equal(term[1], term[0]));
}

// Coefficients without a common divisor, the first one positive, and the constant on the right.
Term normal_comparison(Tools& tools, Term term) {
  if (term[0].sort() != Sort::Int) return {};
  TermStore& terms = tools.terms;
  tools.context.budget.poll(term[0].size() + term[1].size());
  Linear sum = Linear(term[0]) - Linear(term[1]);
  Integer bound = -sum.constant;
  if (sum.coefficients.empty())
    return terms.boolean(term.is(Kind::Equal) ? bound == 0 : bound >= 0);
  const bool flipped = sum.coefficients.begin()->second < 0;
  const Integer divisor = sum.divisor();
  if (term.is(Kind::Equal) && bound % divisor != 0) return tools.no;
  bound = words::quotient(bound, divisor);
  sum.constant = 0;
  for (auto& [atom, coefficient] : sum.coefficients) coefficient /= flipped ? -divisor : divisor;
  const Term left = sum.to_term(terms);
  if (!flipped) return terms.make(term.kind(), {left, terms.integer(bound)});
  if (term.is(Kind::Equal)) return terms.equal(left, terms.integer(-bound));
  return terms.negation(terms.less_equal(left, terms.integer(-bound - 1)));
}

Term entailed_comparison(Tools& tools, Term term) {
  if (term[0].sort() != Sort::Int || term[0].is(Kind::Variable)) return {};
  const Linear sum(term[0]);
  const Linear bound(term[1]);
  if (tools.bounds.below(bound, sum)) return tools.no;
  if (term.is(Kind::Equal)) return tools.bounds.below(sum, bound) ? tools.no : Term();
  return tools.bounds.at_most(sum, bound) ? tools.yes : Term();
}

// (= t -1) is (<= t -1) if t is never less, so that the two are one atom.
Term equal_to_least(Tools& tools, Term term) {
  if (term[0].sort() != Sort::Int) return {};
  const bool is_least = tools.bounds.interval(term[0]).low == term[1].integer();
  return is_least ? tools.terms.less_equal(term[0], term[1]) : Term();
}

Term zero_length(Tools& tools, Term term) {
  if (term[1].integer() != 0) return {};
  Terms empties;
  for (const auto& [atom, coefficient] : Linear(term[0]).coefficients) {
    if (!atom.is(Kind::Length) || coefficient < 0) return {};
    empties.push_back(tools.is_empty(atom[0]));
  }
  return tools.terms.all(empties);
}

// (exists ((v Int)) (= (* 2 v) t)) says that 2 divides t.
Term exists_multiple(Tools& tools, Term term) {
  if (term.size() != 2 || !term[1].is(Kind::Equal) || term[1][0].sort() != Sort::Int) return {};
  Linear rest = Linear(term[1][0]) - Linear(term[1][1]);
  const auto entry = rest.coefficients.extract(term[0]);
  if (!entry) return {};
  TermStore& terms = tools.terms;
  const Term dividend = rest.to_term(terms);
  if (std::ranges::count(variables_of({&dividend, 1}), term[0]) != 0) return {};
  return terms.equal(terms.make(Kind::Mod, {dividend, terms.integer(entry.mapped())}),
                     tools.number(0));
}

// (a·(x mod k·m) + b) mod m is (a·x + b) mod m, as in a hash that is reduced at every step.
Term nested_remainder(Tools& tools, Term term) {
  if (!term[1].is_value() || term[1].integer() <= 0) return {};
  const Linear written(term[0]);
  Linear sum = written;
  bool changed = false;
  for (const auto& [member, coefficient] : written.coefficients) {
    if (!member.is(Kind::Mod) || !member[1].is_value() || member[1].integer() <= 0 ||
        member[1].integer() % term[1].integer() != 0 || !tools.may_copy(member[0].size()))
      continue;
    sum.add(Linear(member[0]) - Linear(member), coefficient);
    changed = true;
  }
  return changed ? tools.terms.make(Kind::Mod, {sum.to_term(tools.terms), term[1]}) : Term();
}

Term expand_power(Tools& tools, Term term) {
  constexpr int kHighestExpanded = 64;
  if (!term[1].is_value() || abs(term[1].integer()) > kHighestExpanded) return {};
  Terms factors(std::abs(term[1].integer().get_si()), term[0]);
  factors.push_back(tools.number(1));
  return factors.size() == 1 ? factors[0] : tools.terms.make(Kind::Multiply, factors);
}

constexpr auto kRules = std::to_array<Rule>({
    {"collect_sum", on(Kind::Add), collect_sum},
    {"collect_product", on(Kind::Multiply), collect_product},
    {"expand_abs", on(Kind::Abs), expand_abs},
    {"expand_power", on(Kind::Power), expand_power},
    {"negative_divisor", on(Kind::Div, Kind::Mod), negative_divisor},
    {"divide_multiples", on(Kind::Div, Kind::Mod), divide_multiples},
    {"nested_remainder", on(Kind::Mod), nested_remainder},
    {"strict_comparison", on(Kind::Less), strict_comparison},
    {"normal_comparison", on(Kind::Equal, Kind::LessEqual), normal_comparison},
    {"entailed_comparison", on(Kind::Equal, Kind::LessEqual), entailed_comparison},
    {"equal_to_least", on(Kind::Equal), equal_to_least},
    {"zero_length", on(Kind::LessEqual), zero_length},
    {"exists_multiple", on(Kind::Exists), exists_multiple},
});

}  // namespace

std::span<const Rule> arithmetic_rules() { return kRules; }

}  // namespace bobbin::rules
