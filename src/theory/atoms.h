// Tells string atoms from the Boolean structure and arithmetic around them.
#pragma once

#include "term/context.h"

namespace bobbin {

// A predicate on strings, such as an equation or a membership.
inline bool is_string_atom(Term term) {
  return term.sort() == Sort::Bool && term.size() != 0 && term[0].sort() == Sort::String;
}

inline Term atom_of(Term literal) { return literal.is(Kind::Not) ? literal[0] : literal; }

// Whether a string atom occurs in the term, the term itself included. Cached.
bool has_string_atom(Context& context, Term term);

// Whether string atoms occur only as whole formulas of the goal, negated or not.
bool is_conjunction(Context& context, TermSpan goal);

}  // namespace bobbin
