// A real term is lowered to a name, under which its linear sum is kept. The name itself matters
// only where the real is an argument or an element, and there equal names mean equal reals.
#include "engine/theories/lowering.h"
#include "evaluate/foreign_values.h"

namespace bobbin::theories {

using Op = Foreign::Op;

Term Lowering::named_real(RealSum sum) {
  const Term name = terms_.variable(Sort::Int, "real");
  sums_[name] = std::move(sum);
  return name;
}

RealSum Lowering::sum_of(Term term) {
  const Term value = lowered(term);
  if (term.sort() == Sort::Real) return sums_.at(value);
  return value.is_value() ? RealSum{{}, value.integer()} : RealSum{{{value, 1}}};
}

Term Lowering::share_real(Term name) {
  if (std::ranges::count(shared_reals_, name) != 0) return name;
  context_.budget.poll(20 * shared_reals_.size());
  for (const Term other : shared_reals_)
    axioms_.push_back(
        terms_.equal(terms_.equal(name, other), reals_.equal(sums_.at(name), sums_.at(other))));
  return shared_reals_.emplace_back(name);
}

Term Lowering::lower_real(Term term) {
  if (is(term, Op::Rational)) return named_real({{}, rational_of(term)});
  std::vector<RealSum> sums;
  for (const Term child : term.children().subspan(term.is(Kind::Ite) ? 1 : 0))
    sums.push_back(sum_of(child));
  const auto either = [&](Term condition, const RealSum& then, const RealSum& otherwise) {
    const Term name = fresh(Sort::Real, "choice");
    axioms_.push_back(terms_.ite(condition, reals_.equal(sums_.at(name), then),
                                 reals_.equal(sums_.at(name), otherwise)));
    return name;
  };
  RealSum result = sums[0];
  Terms differences;
  switch (term.kind()) {
    case Kind::Ite:
      return either(lowered(term[0]), sums[0], sums[1]);
    case Kind::Abs:
      return either(reals_.below_zero(result, false), RealSum().plus(result, -1), result);
    case Kind::LessEqual:
    case Kind::Less:
      return reals_.below_zero(result.plus(sums[1], -1), term.is(Kind::LessEqual));
    case Kind::Equal:
      return reals_.equal(result, sums[1]);
    case Kind::Distinct:
      for (std::size_t i = 0; i < sums.size(); ++i) {
        for (std::size_t j = 0; j < i; ++j)
          differences.push_back(terms_.negation(reals_.equal(sums[j], sums[i])));
      }
      return terms_.all(differences);
    case Kind::Add:
      for (std::size_t i = 1; i < sums.size(); ++i) result = result.plus(sums[i], 1);
      return named_real(result);
    case Kind::Multiply:
      for (RealSum& factor : std::span(sums).subspan(1)) {
        if (result.factors.empty()) std::swap(result, factor);
        if (!factor.factors.empty()) {
          gap_ = "a product of reals";
          return fresh(Sort::Real, "product");
        }
        result = RealSum().plus(result, factor.constant);
      }
      return named_real(result);
    default:
      break;
  }
  if (is(term, Op::ToReal)) return named_real(result);
  if (is(term, Op::Floor)) {
    const Term floor = fresh(Sort::Int, "floor");
    const RealSum fraction = result.plus({{{floor, 1}}}, -1);
    axioms_.insert(axioms_.end(), {terms_.negation(reals_.below_zero(fraction, false)),
                                   reals_.below_zero(fraction.plus({{}, 1}, -1), false)});
    return floor;
  }
  if (sums[1].factors.empty() && sums[1].constant != 0)
    return named_real(RealSum().plus(result, 1 / sums[1].constant));
  if (!sums[1].factors.empty()) gap_ = "a division by a real that varies";
  return uninterpreted(terms_.with_children(term, {}), term, term.children());
}

}  // namespace bobbin::theories
