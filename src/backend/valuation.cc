#include "backend/valuation.h"

#include <algorithm>
#include <set>
#include <stdexcept>

namespace bobbin::arith {

bool is_opaque(Term term) {
  if (term.is(Kind::Variable) || term.is(Kind::Exists) || term.is(Kind::Power)) return true;
  return std::ranges::any_of(term.children(), [](Term child) {
    return child.sort() == Sort::String || child.sort() == Sort::Regex;
  });
}

const Integer& Valuation::value(Term term) {
  return fold(term, values_, is_interpreted, [this](Term next) { return compute(next); });
}

Integer Valuation::divide(Kind kind, const Integer& dividend, const Integer& divisor) {
  if (divisor == 0) return apply(terms_.by_zero(kind), {dividend});
  Integer remainder;
  mpz_mod(remainder.get_mpz_t(), dividend.get_mpz_t(), divisor.get_mpz_t());
  return kind == Kind::Mod ? remainder : (dividend - remainder) / divisor;
}

Integer Valuation::compute(Term term) {
  if (is_opaque(term)) return constant(term);
  const auto of = [&](Term child) -> const Integer& { return values_.at(child); };
  const auto holds = [&](Term child) { return of(child) != 0; };
  const auto bit = [](bool truth) { return truth ? Integer(1) : Integer(); };
  switch (term.kind()) {
    case Kind::BoolValue:
      return bit(term.is_true());
    case Kind::IntValue:
      return term.integer();
    case Kind::Function:
      return {};
    case Kind::Apply: {
      std::vector<Integer> arguments;
      for (const Term child : term.children().subspan(1)) arguments.push_back(of(child));
      return apply(term[0], arguments);
    }
    case Kind::Not:
      return bit(!holds(term[0]));
    case Kind::And:
      return bit(std::ranges::all_of(term.children(), holds));
    case Kind::Or:
      return bit(std::ranges::any_of(term.children(), holds));
    case Kind::Ite:
      return of(term[holds(term[0]) ? 1 : 2]);
    case Kind::Equal:
      return bit(of(term[0]) == of(term[1]));
    case Kind::Distinct: {
      std::set<Integer> different;
      for (const Term child : term.children()) different.insert(of(child));
      return bit(different.size() == term.size());
    }
    case Kind::Add: {
      Integer sum;
      for (const Term child : term.children()) sum += of(child);
      return sum;
    }
    case Kind::Multiply: {
      Integer product = 1;
      for (const Term child : term.children()) product *= of(child);
      return product;
    }
    case Kind::Div:
    case Kind::Mod:
      return divide(term.kind(), of(term[0]), of(term[1]));
    case Kind::Abs:
      return abs(of(term[0]));
    case Kind::LessEqual:
      return bit(of(term[0]) <= of(term[1]));
    case Kind::Less:
      return bit(of(term[0]) < of(term[1]));
    default:
      throw std::logic_error("not an arithmetic term");
  }
}

}  // namespace bobbin::arith
