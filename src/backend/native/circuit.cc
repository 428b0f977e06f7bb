#include "backend/native/circuit.h"

#include <algorithm>
#include <cstdlib>
#include <numeric>

#include "backend/valuation.h"

#include "base/sort.h"

namespace bobbin::arith::native {
namespace {

constexpr Steps kStepsPerTerm = 8;
// Past this, nested sums and pairwise disequalities grow quadratically.
constexpr std::size_t kWidest = 2000;
constexpr std::size_t kMostDistinct = 64;

// a + factor * b
Sum plus(const Sum& a, Number factor, const Sum& b) {
  if (factor == 0) return a;
  Sum sum{{}, add(a.constant, multiply(factor, b.constant))};
  sum.form.reserve(a.form.size() + b.form.size());
  combine(1, a.form, factor, b.form, sum.form);
  if (sum.form.size() > kWidest) throw TooHard();
  return sum;
}

Sum only(Variable variable) { return {{{variable, 1}}, 0}; }

}  // namespace

Circuit::Circuit(Context& context, Clauses& clauses, Simplex& simplex)
    : context_(context), clauses_(clauses), simplex_(simplex), gates_(clauses.propositions()) {}

Literal Circuit::free_proposition() {
  gates_.emplace_back();
  return clauses_.add_proposition();
}

Variable Circuit::add_variable(Form sum, Needs needs) {
  inherit(needs, sum);
  sort_unique(needs.conditions);
  sort_unique(needs.applications);
  if (needs.conditions.size() + needs.applications.size() > kWidest) throw TooHard();
  needs_.push_back(std::move(needs));
  atoms_.emplace_back();
  return simplex_.add_variable(std::move(sum));
}

void Circuit::inherit(Needs& needs, const Form& form) const {
  for (const Monomial& part : form) {
    const auto& [conditions, applications] = needs_[part.variable];
    needs.conditions.insert(needs.conditions.end(), conditions.begin(), conditions.end());
    needs.applications.insert(needs.applications.end(), applications.begin(), applications.end());
  }
}

// Each atom implies the next weaker one, so unit propagation finds all that one bound implies.
Literal Circuit::at_most(Variable variable, Number limit) {
  std::map<Number, Literal>& ladder = atoms_[variable];
  const auto [rung, added] = ladder.try_emplace(checked(limit));
  if (!added) return rung->second;
  const Literal atom = rung->second = free_proposition();
  gates_.back() = {{}, variable, limit};
  if (rung != ladder.begin()) clauses_.add({atom, ~std::prev(rung)->second});
  if (std::next(rung) != ladder.end()) clauses_.add({~atom, std::next(rung)->second});
  return atom;
}

Literal Circuit::at_most_zero(Sum sum) {
  if (sum.form.empty()) return sum.constant <= 0 ? kTrue : kFalse;
  Number common = 0;
  for (const Monomial& part : sum.form) common = std::gcd(common, part.coefficient);
  const Number limit = floor_divide(-sum.constant, common);
  const bool flipped = sum.form[0].coefficient < 0;
  for (Monomial& part : sum.form) part.coefficient /= flipped ? -common : common;
  Variable variable = sum.form[0].variable;
  if (sum.form.size() > 1) {
    const auto [entry, added] = sums_.try_emplace(sum.form);
    if (added) entry->second = add_variable(std::move(sum.form), {});
    variable = entry->second;
  }
  return flipped ? ~at_most(variable, -limit - 1) : at_most(variable, limit);
}

Literal Circuit::less_equal(const Sum& a, const Sum& b) { return at_most_zero(plus(a, -1, b)); }

Literal Circuit::equal(const Sum& a, const Sum& b) {
  const Literal below = less_equal(a, b);
  return ~any({~below, ~less_equal(b, a)});
}

Literal Circuit::equal(Term a, Term b) {
  if (a.sort() == Sort::Int) return equal(sum_of(a), sum_of(b));
  return choose(literal_of(a), literal_of(b), ~literal_of(b));
}

Literal Circuit::any(Literals disjuncts) {
  if (std::ranges::any_of(disjuncts, [&](Literal one) { return clauses_.is_true(one); })) {
    return kTrue;
  }
  std::erase_if(disjuncts, [&](Literal one) { return clauses_.is_false(one); });
  if (disjuncts.size() <= 1) return disjuncts.empty() ? kFalse : disjuncts[0];
  if (disjuncts.size() == 2 && disjuncts[0] == ~disjuncts[1]) return kTrue;
  const auto [entry, added] = disjunctions_.try_emplace(disjuncts);
  if (!added) return entry->second;
  const Literal gate = entry->second = free_proposition();
  gates_.back().disjuncts = disjuncts;
  for (const Literal disjunct : disjuncts) clauses_.add({gate, ~disjunct});
  disjuncts.push_back(~gate);
  clauses_.add(std::move(disjuncts));
  return gate;
}

Literal Circuit::choose(Literal condition, Literal then, Literal otherwise) {
  const Literal first = ~any({~condition, ~then});
  const Literal second = ~any({condition, ~otherwise});
  const Literal choice = any({first, second});
  clauses_.add({~choice, ~condition, then});
  clauses_.add({~choice, condition, otherwise});
  return choice;
}

Sum Circuit::choose(Literal condition, const Sum& then, const Sum& otherwise) {
  if (!clauses_.is_open(condition)) return clauses_.is_true(condition) ? then : otherwise;
  const Variable variable = add_variable({}, {{condition}, {}});
  Sum result = only(variable);
  clauses_.add({~condition, less_equal(result, then)});
  clauses_.add({~condition, less_equal(then, result)});
  clauses_.add({condition, less_equal(result, otherwise)});
  clauses_.add({condition, less_equal(otherwise, result)});
  return result;
}

Literal Circuit::congruence(const Application& a, const Application& b) {
  Literals disjuncts;
  for (std::size_t i = 0; i < a.arguments.size(); ++i) {
    disjuncts.push_back(~less_equal(b.arguments[i], a.arguments[i]));
    disjuncts.push_back(~less_equal(a.arguments[i], b.arguments[i]));
  }
  disjuncts.push_back(equal(only(a.result), only(b.result)));
  return any(std::move(disjuncts));
}

Literal Circuit::encode(Term formula) {
  const auto compute = [this](Term term) -> Code {
    context_.budget.poll(kStepsPerTerm);
    if (term.is(Kind::Function)) return {};
    if (term.sort() == Sort::Bool) return {encode_formula(term), {}};
    return {{}, encode_integer(term)};
  };
  return fold(formula, codes_, is_interpreted, compute).literal;
}

Literal Circuit::distinct(Term term) {
  if (term.size() > kMostDistinct) throw TooHard();
  Literals equations;
  for (std::size_t i = 0; i < term.size(); ++i) {
    for (std::size_t j = 0; j < i; ++j) equations.push_back(equal(term[j], term[i]));
  }
  return ~any(std::move(equations));
}

Literal Circuit::encode_formula(Term term) {
  if (is_opaque(term)) return booleans_.emplace_back(term, free_proposition()).second;
  switch (term.kind()) {
    case Kind::BoolValue:
      return term.is_true() ? kTrue : kFalse;
    case Kind::Not:
      return ~literal_of(term[0]);
    case Kind::And:
    case Kind::Or: {
      const auto dual = [&](Literal literal) { return term.is(Kind::And) ? ~literal : literal; };
      Literals disjuncts;
      for (const Term child : term.children()) disjuncts.push_back(dual(literal_of(child)));
      return dual(any(std::move(disjuncts)));
    }
    case Kind::Ite:
      return choose(literal_of(term[0]), literal_of(term[1]), literal_of(term[2]));
    case Kind::Equal:
      return equal(term[0], term[1]);
    case Kind::Distinct:
      return distinct(term);
    case Kind::LessEqual:
      return less_equal(sum_of(term[0]), sum_of(term[1]));
    case Kind::Less:
      return ~less_equal(sum_of(term[1]), sum_of(term[0]));
    default:
      throw TooHard();
  }
}

Sum Circuit::product(Term term) {
  Sum result{{}, 1};
  for (const Term child : term.children()) {
    const Sum& factor = sum_of(child);
    if (!factor.form.empty() && !result.form.empty()) throw TooHard();
    result =
        factor.form.empty() ? plus({}, factor.constant, result) : plus({}, result.constant, factor);
  }
  return result;
}

Sum Circuit::divide(Term term) {
  const Sum& divisor = sum_of(term[1]);
  if (!divisor.form.empty() || divisor.constant == 0) throw TooHard();
  // Div and Mod of the same operands share the quotient.
  const Term div = context_.terms.make(Kind::Div, term.children());
  const Number step = divisor.constant;
  const bool known = codes_.contains(div);
  Sum quotient = known ? sum_of(div) : only(add_variable({}, {}));
  Sum remainder = plus(sum_of(term[0]), -step, quotient);
  if (!known) {
    clauses_.add({less_equal({}, remainder)});
    clauses_.add({less_equal(remainder, {{}, std::abs(step) - 1})});
    if (term != div) codes_.emplace(div, Code{{}, quotient});
  }
  return term == div ? quotient : remainder;
}

Sum Circuit::apply(Term term) {
  Application application{term[0], {}, 0};
  Needs needs{{}, {static_cast<std::uint32_t>(applications_.size())}};
  for (const Term argument : term.children().subspan(1)) {
    if (argument.sort() != Sort::Int) throw TooHard();
    inherit(needs, application.arguments.emplace_back(sum_of(argument)).form);
  }
  application.result = add_variable({}, std::move(needs));
  return only(applications_.emplace_back(std::move(application)).result);
}

Sum Circuit::encode_integer(Term term) {
  if (is_opaque(term)) return only(integers_.emplace_back(term, add_variable({}, {})).second);
  switch (term.kind()) {
    case Kind::IntValue:
      return {{}, checked(term.integer().get_si(), !term.integer().fits_slong_p())};
    case Kind::Add: {
      Sum total;
      for (const Term child : term.children()) total = plus(total, 1, sum_of(child));
      return total;
    }
    case Kind::Multiply:
      return product(term);
    case Kind::Div:
    case Kind::Mod:
      return divide(term);
    case Kind::Abs:
      return choose(less_equal({}, sum_of(term[0])), sum_of(term[0]),
                    plus({}, -1, sum_of(term[0])));
    case Kind::Ite:
      return choose(literal_of(term[0]), sum_of(term[1]), sum_of(term[2]));
    case Kind::Apply:
      return apply(term);
    default:
      throw TooHard();
  }
}

}  // namespace bobbin::arith::native
