// What the string functions mean, in terms of equations, substrings, regexes and lengths.
#pragma once

#include "term/context.h"

namespace bobbin {

// Whether the term's own operator is beyond the straight-line core, on these arguments.
bool needs_axiom(Context& context, Term term);

// A formula that holds if `variable` has the value of `term`, for some values of its new variables.
Term axiom_for(Context& context, Term variable, Term term);

// What follows from matching a star or a loop: its first round, and the rounds after it.
Term unfolded_repeat(Context& context, Term membership);

// Whether axiom_for() also forces the value.
bool has_exact_axiom(Term term);

}  // namespace bobbin
