#include "rewrite/linear.h"

namespace bobbin::rules {

Linear::Linear(Term term) {
  const Integer one = 1;
  for (const Term addend : term.is(Kind::Add) ? term.children() : TermSpan(&term, 1)) {
    add_addend(addend, one);
  }
}

Linear Linear::length_of(TermStore& terms, Term string) {
  const Integer one = 1;
  Linear length;
  for (Term part : string.is(Kind::Concat) ? string.children() : TermSpan(&string, 1)) {
    if (part.is(Kind::Reverse)) part = part[0];
    if (part.is(Kind::ToLower) || part.is(Kind::ToUpper)) part = part[0];
    length.add_addend(terms.length(part), one);
  }
  return length;
}

void Linear::add_addend(Term addend, const Integer& factor) {
  if (addend.is_value()) {
    constant += factor * addend.integer();
    return;
  }
  const auto entry = coefficients.try_emplace(is_scaled(addend) ? addend[1] : addend).first;
  if (is_scaled(addend)) {
    entry->second += factor * addend[0].integer();
  } else {
    entry->second += factor;
  }
  if (entry->second == 0) coefficients.erase(entry);
}

void Linear::add(const Linear& other, const Integer& factor) {
  constant += factor * other.constant;
  for (const auto& [atom, coefficient] : other.coefficients) add_addend(atom, factor * coefficient);
}

Integer Linear::divisor() const {
  Integer common;
  for (const auto& [atom, coefficient] : coefficients) common = gcd(common, coefficient);
  return common;
}

Term Linear::to_term(TermStore& terms) const {
  Terms addends;
  for (const auto& [atom, coefficient] : coefficients) {
    addends.push_back(terms.times(coefficient, atom));
  }
  if (constant != 0 || addends.empty()) addends.push_back(terms.integer(constant));
  return addends.size() == 1 ? addends[0] : terms.make(Kind::Add, addends);
}

}  // namespace bobbin::rules
