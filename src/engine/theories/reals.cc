#include "engine/theories/reals.h"

#include <algorithm>

#include "base/limits.h"

namespace bobbin::theories {
namespace {

// Null if the sum has none.
Term first_unknown(const RealSum& sum) {
  for (const auto& [addend, factor] : sum.factors) {
    if (addend.sort() == Sort::Real) return addend;
  }
  return {};
}

// For a sum of integers.
Term integer_comparison(TermStore& terms, const RealSum& sum, bool or_zero) {
  Integer scale = sum.constant.get_den();
  for (const auto& [addend, factor] : sum.factors) scale = lcm(scale, factor.get_den());
  Terms addends{terms.integer(Integer(sum.constant * scale))};
  for (const auto& [addend, factor] : sum.factors)
    addends.push_back(terms.times(Integer(factor * scale), addend));
  return terms.less_equal(terms.sum(addends), terms.integer(or_zero ? 0 : -1));
}

}  // namespace

RealSum RealSum::plus(const RealSum& other, const mpq_class& factor) const {
  RealSum sum = *this;
  sum.constant += factor * other.constant;
  for (const auto& [addend, each] : other.factors) sum.factors[addend] += factor * each;
  std::erase_if(sum.factors, [](const auto& entry) { return entry.second == 0; });
  return sum;
}

Term Reals::denominator() {
  if (!denominator_) denominator_ = context_.terms.variable(Sort::Int, "denominator");
  return denominator_;
}

Term Reals::numerator(Term addend) {
  Term& found = numerators_[addend];
  if (!found) found = context_.terms.variable(Sort::Int, "numerator");
  return found;
}

Term Reals::has_positive_denominator() {
  return context_.terms.less_equal(context_.terms.integer(1), denominator());
}

Term Reals::on_numerators(const RealSum& sum, bool or_zero) {
  RealSum scaled = RealSum().plus({{{denominator(), 1}}}, sum.constant);
  for (const auto& [addend, factor] : sum.factors) scaled.factors[numerator(addend)] = factor;
  return integer_comparison(context_.terms, scaled, or_zero);
}

Term Reals::below_zero(const RealSum& sum, bool or_zero) {
  TermStore& terms = context_.terms;
  if (!first_unknown(sum)) return integer_comparison(terms, sum, or_zero);
  const Term comparison = on_numerators(sum, or_zero);
  comparisons_[comparison] = sum;
  comparisons_[terms.negation(comparison)] = RealSum().plus(sum, -1);
  return comparison;
}

Term Reals::equal(const RealSum& a, const RealSum& b) {
  return context_.terms.all({below_zero(a.plus(b, -1), true), below_zero(b.plus(a, -1), true)});
}

mpq_class Reals::value(const RealSum& sum, Evaluation& model) const {
  mpq_class total = sum.constant;
  for (const auto& [addend, factor] : sum.factors) {
    if (addend.sort() == Sort::Int) total += factor * std::get<Integer>(model(addend));
    if (values_.contains(addend)) total += factor * values_.at(addend);
  }
  return total;
}

// What Gaussian elimination leaves of the comparisons' sums.
std::vector<RealSum> Reals::without_unknowns(const Terms& comparisons) {
  std::vector<RealSum> pivots;
  std::vector<RealSum> left;
  for (const Term comparison : comparisons) {
    RealSum sum = comparisons_.at(comparison);
    for (const RealSum& pivot : pivots) {
      context_.budget.poll(1 + sum.factors.size());
      const Term unknown = first_unknown(pivot);
      if (sum.factors.contains(unknown))
        sum = sum.plus(pivot, -sum.factors.at(unknown) / pivot.factors.at(unknown));
    }
    (first_unknown(sum) ? pivots : left).push_back(std::move(sum));
  }
  return left;
}

// A minimal conflict leaves one sum, which is the combination of Farkas's lemma.
Term Reals::lemma(arith::Solver& solver, Terms conflict, Evaluation& model) {
  for (std::size_t i = conflict.size(); without_unknowns(conflict).size() > 1 && i-- > 0;) {
    Terms fewer = conflict;
    std::erase(fewer, conflict[i]);
    if (!solver.check(fewer)) conflict = std::move(fewer);
  }
  const RealSum sum = without_unknowns(conflict).at(0);
  const bool or_zero = value(sum, model) > 0;
  TermStore& terms = context_.terms;
  return terms.equal(on_numerators(sum, or_zero), integer_comparison(terms, sum, or_zero));
}

Terms Reals::refine(Evaluation& model) {
  if (comparisons_.empty()) return {};
  TermStore& terms = context_.terms;
  const auto in_model = [&](Term term) { return std::get<Integer>(model(term)); };
  const auto holds = [&](Term formula) { return std::get<bool>(model(formula)); };
  const auto read_values = [&](const auto& value_of) {
    for (const auto& [addend, numerator] : numerators_) {
      if (addend.sort() == Sort::Real)
        values_[addend] = mpq_class(value_of(numerator)) / value_of(denominator_);
    }
    return Terms();
  };
  Terms integral;
  for (const auto& [addend, numerator] : numerators_) {
    if (addend.sort() == Sort::Int)
      integral.push_back(terms.equal(numerator, terms.times(in_model(addend), denominator_)));
  }
  if (std::ranges::all_of(integral, holds)) return read_values(in_model);

  arith::Solver solver(context_);
  solver.add(has_positive_denominator());
  solver.add(terms.all(integral));
  Terms assumed;
  for (const auto& [comparison, sum] : comparisons_) {
    if (holds(comparison)) assumed.push_back(comparison);
  }
  Terms lemmas;
  while (lemmas.size() < limit<"theories.real-lemmas">(context_) && !solver.check(assumed)) {
    const Terms conflict = solver.core();
    lemmas.push_back(lemma(solver, conflict, model));
    std::erase(assumed, conflict.back());
  }
  return lemmas.empty() ? read_values([&](Term term) { return solver.value(term); }) : lemmas;
}

}  // namespace bobbin::theories
