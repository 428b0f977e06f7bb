// String terms as sequences of parts. Unlike the rewriter, these never change an operator.
#pragma once

#include "term/term.h"

namespace bobbin {

// The children of a concatenation, nothing for "", or else the term itself.
Terms parts_of(Term string);

// Joins literals and flattens inner concatenations, unless they are long.
Term concatenated(TermStore& terms, TermSpan parts);

// Moves the reversal inside one level of concatenation.
Term reversed(TermStore& terms, Term string);

}  // namespace bobbin
