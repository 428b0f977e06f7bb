// Regexes made from terms and from other regexes.
#pragma once

#include "automata/regex/pool.h"

namespace bobbin::regex {

// Throws GaveUp if the term has more than literals at its leaves, or a count past kLargestCount.
Regex translate(Pool& pool, Term term);

Regex reversed(Pool& pool, Regex regex);

// The same language. Letters that one conjunct rules out are removed from the others.
Regex narrowed(Pool& pool, Regex regex);

// A superset in which no repeat counts past `limit`.
Regex relaxed(Pool& pool, Regex regex, std::uint64_t limit);

// Splits a union that stands at the top, or in an intersection at the top or the head:
// the cases together match what `regex` does. Empty if there is no such union with at least
// `min_copies`.
Regexes cases_of(Pool& pool, Regex regex, std::uint64_t min_copies = 0);

// Needs a positive regex. Linear in the word.
Word shortest_match(Pool& pool, Regex regex);

}  // namespace bobbin::regex
