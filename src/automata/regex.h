// From ground regex terms to automata.
#pragma once

#include <optional>

#include "automata/automaton.h"

namespace bobbin {

// A tidy, plain, reduced automaton without silent edges. Repeats are unrolled. Cached in the
// context, which owns the result.
const Automaton& regex_automaton(Context& context, Term regex);

// A word matches exactly if it has a run whose totals satisfy `condition`, a formula over the
// automaton's counters alone.
struct CountedRegex {
  Automaton automaton;
  Terms counters;  // new at each call
  Term condition;
};

// Like regex_automaton(), but large repeats become counters wherever that is exact.
CountedRegex counted_regex(Context& context, Term regex);

// Some matching word, or nothing if there is none. Explores derivatives on the fly and builds no
// automaton, so put intersections and complements into the regex.
std::optional<Word> find_match(Context& context, Term regex);

// If `atom` says that one string term lies in a ground regular language, that term and a regex for
// the language: InRegex, and Equal, Contains, PrefixOf, SuffixOf or StringLessEqual with a literal
// on either side.
struct Membership {
  Term subject;
  Term regex;
};
std::optional<Membership> as_membership(Context& context, Term atom);

// The numerals, leading zeros allowed, whose value is at least `bound`.
Term numerals_at_least(Context& context, const Integer& bound);

}  // namespace bobbin
