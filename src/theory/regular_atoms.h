// Atoms that say no more than that one string lies in a regular language.
#pragma once

#include <map>
#include <optional>

#include "automata/regex.h"

namespace bobbin {

// as_membership(), and also rewritten comparisons of a constant with the length, str.to_int or
// str.to_code of one string. The length may stand under a div or mod by a constant.
std::optional<Membership> as_regular_atom(Context& context, Term atom);

// What the literals of a goal say about one variable by itself.
struct Domain {
  Terms regexes;               // of a string
  std::optional<Integer> low;  // of an integer
  std::optional<Integer> high;
};
std::map<Term, Domain> domains_of(Context& context, TermSpan goal);

// The words that a string's domain allows.
const Automaton& language_of(Context& context, const Domain& domain);

}  // namespace bobbin
