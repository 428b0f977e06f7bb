// The literals of a goal, sorted by what they say. Every procedure that takes a conjunction apart
// starts from this.
#pragma once

#include <utility>
#include <vector>

#include "automata/regex.h"

namespace bobbin {

using TermPair = std::pair<Term, Term>;

struct Conjunction {
  // What x = "ab" and x != "ab" are filed as.
  enum class Literals : std::uint8_t { InEquations, AsMemberships };

  Conjunction(Context& context, TermSpan goal, Literals literals);

  std::vector<TermPair> equations;
  std::vector<TermPair> disequalities;
  std::vector<Membership> memberships;  // a negation is in the regex
  Terms others;                         // the remaining string atoms, negated or not
  Terms arithmetic;                     // whatever is not a string literal
};

inline bool is_string_equation(Term atom) {
  return atom.is(Kind::Equal) && atom[0].sort() == Sort::String;
}

}  // namespace bobbin
