#include "engine/theories/reals.h"

#include <algorithm>
#include "base/limits.h"

namespace bobbin::theories {

RealSum RealSum::plus(const RealSum& other, const mpq_class& factor) const {
  RealSum sum = *this;
  sum.constant += factor * other.constant;
  for (const auto& [atom, each] : other.factors) sum.factors[atom] += factor * each;
  std::erase_if(sum.factors, [](const auto& entry) { return entry.second == 0; });
  return sum;
}

Term Reals::last_unknown(const RealSum& sum) {
  const auto is_unknown = [](const auto& entry) { return entry.first.sort() == Sort::Real; };
  const auto found = std::ranges::find_if(sum.factors.rbegin(), sum.factors.rend(), is_unknown);
  return found == sum.factors.rend() ? Term() : found->first;
}

Term Reals::below_zero(const RealSum& sum, bool or_zero) {
  TermStore& terms = context_.terms;
  if (const Term unknown = last_unknown(sum)) {
    const mpq_class& leading = sum.factors.at(unknown);
    const RealSum scaled = RealSum().plus(sum, 1 / leading);
    Term& atom = atoms_[{scaled.factors, scaled.constant, or_zero == (leading > 0)}];
    if (!atom) atom = terms.variable(Sort::Bool, "comparison");
    return leading > 0 ? atom : terms.negation(atom);
  }
  Integer scale = sum.constant.get_den();
  for (const auto& [atom, factor] : sum.factors) scale = lcm(scale, factor.get_den());
  Terms addends{terms.integer(Integer(sum.constant * scale))};
  for (const auto& [atom, factor] : sum.factors)
    addends.push_back(terms.times(Integer(factor * scale), atom));
  return terms.less_equal(terms.sum(addends), terms.integer(or_zero ? 0 : -1));
}

Term Reals::equal(const RealSum& a, const RealSum& b) {
  return context_.terms.all({below_zero(a.plus(b, -1), true), below_zero(b.plus(a, -1), true)});
}

mpq_class Reals::value(const RealSum& sum, Evaluation& model) const {
  mpq_class total = sum.constant;
  for (const auto& [atom, factor] : sum.factors) {
    if (atom.sort() == Sort::Int) total += factor * std::get<Integer>(model(atom));
    if (values_.contains(atom)) total += factor * values_.at(atom);
  }
  return total;
}

// Files a bound under its last unknown, unless one that is there implies it.
void Reals::add(std::map<Term, std::vector<Bound>>& bounds, Bound bound, Evaluation& model,
                Terms& lemmas) {
  context_.budget.poll(10 + 4 * bound.sum.factors.size());
  const Term unknown = last_unknown(bound.sum);
  if (!unknown) {
    const mpq_class total = value(bound.sum, model);
    if (total < 0 || (total == 0 && bound.or_zero) ||
        lemmas.size() == limit<"theories.real-lemmas">(context_))
      return;
    TermStore& terms = context_.terms;
    lemmas.push_back(terms.implies(terms.all(Terms(bound.reasons.begin(), bound.reasons.end())),
                                   below_zero(bound.sum, bound.or_zero)));
    return;
  }
  bound.sum = RealSum().plus(bound.sum, 1 / abs(bound.sum.factors.at(unknown)));
  context_.budget.poll(bounds[unknown].size());
  for (Bound& other : bounds[unknown]) {
    if (other.sum.factors != bound.sum.factors) continue;
    if (std::pair(bound.sum.constant, !bound.or_zero) >
        std::pair(other.sum.constant, !other.or_zero))
      other = std::move(bound);
    return;
  }
  bounds[unknown].push_back(std::move(bound));
}

// Between the tightest bounds. The earlier unknowns have values, and this one counts as zero so
// far.
void Reals::choose(Term unknown, const std::vector<Bound>& bounds, Evaluation& model) {
  std::optional<mpq_class> low;
  std::optional<mpq_class> high;
  for (const Bound& bound : bounds) {
    const mpq_class rest = value(bound.sum, model);
    if (bound.sum.factors.at(unknown) > 0) {
      high = std::min<mpq_class>(high.value_or(-rest), -rest);
    } else {
      low = std::max(low.value_or(rest), rest);
    }
  }
  values_[unknown] = low && high ? mpq_class((*low + *high) / 2)
                     : low       ? mpq_class(*low + 1)
                                 : mpq_class(high.value_or(1) - 1);
}

Terms Reals::refine(Evaluation& model) {
  values_.clear();
  Terms lemmas;
  std::map<Term, std::vector<Bound>> bounds;
  for (const auto& [key, atom] : atoms_) {
    const auto& [factors, constant, or_zero] = key;
    const bool holds = std::get<bool>(model(atom));
    add(bounds,
        {RealSum().plus({factors, constant}, holds ? 1 : -1),
         or_zero == holds,
         {holds ? atom : context_.terms.negation(atom)}},
        model, lemmas);
  }
  for (auto entry = bounds.end(); entry != bounds.begin() && lemmas.empty();) {
    const auto& [unknown, own] = *--entry;
    for (const Bound& upper : own) {
      for (const Bound& lower : own) {
        if (upper.sum.factors.at(unknown) < 0 || lower.sum.factors.at(unknown) > 0) continue;
        Bound both{upper.sum.plus(lower.sum, 1), upper.or_zero && lower.or_zero, upper.reasons};
        both.reasons.insert(lower.reasons.begin(), lower.reasons.end());
        add(bounds, std::move(both), model, lemmas);
      }
    }
  }
  for (const auto& [unknown, own] : bounds) choose(unknown, own, model);
  return lemmas;
}

}  // namespace bobbin::theories
