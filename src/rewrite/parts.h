// Rewritten strings as sequences of parts.
#pragma once

#include "term/term.h"

namespace bobbin::rules {

// The children of a concatenation, nothing for "", and else the term itself.
Terms parts_of(Term string);

enum class End : std::uint8_t { Front, Back };

// Two strings without what they visibly share at one end.
struct Cancelled {
  Terms left;
  Terms right;
  bool shortened = false;
  bool clash = false;  // they now end, there, in different letters
};
Cancelled cancel(TermStore& terms, Term left, Term right, End end);

// True only if `part` always occurs in `whole`.
bool always_occurs(Term whole, Term part);
// True only if `part` never occurs in `whole`.
bool never_occurs(Term whole, Term part);

}  // namespace bobbin::rules
