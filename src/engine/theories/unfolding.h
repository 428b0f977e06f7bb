// Takes out of formulas what Lowering cannot take, or need not.
#pragma once

#include "term/context.h"
#include "term/traversal.h"

namespace bobbin::theories {

// Substitutes the variables that a formula defines, and drops that formula. A definition that is
// returned uses none of those variables.
std::vector<std::pair<Term, Term>> substitute_definitions(Context& context, Terms& formulas);

// The constants that the bodies of the recursive functions in the formulas read.
TermSet read_by_functions(TermSpan formulas);

// Replaces calls of recursive functions by their bodies, so many levels deep.
Term unfolded(Context& context, Term formula, std::uint32_t depth);

// A formula that holds if evaluating this one from the left comes to a call.
Term reaches_a_call(Context& context, Term formula);

// Like substitute(), with new variables for the quantifiers inside.
Term instantiated(Context& context, Term body, TermMap<Term> replacements);

}  // namespace bobbin::theories
