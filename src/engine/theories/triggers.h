// Instances of a quantifier by matching: a call in its body that holds all of its variables is a
// trigger, and each call of the same shape outside the quantifiers gives them values.
#pragma once

#include "term/context.h"
#include "term/traversal.h"

namespace bobbin::theories {

// An uninterpreted function's, or a read of an array.
bool is_call(Term term);

std::vector<TermMap<Term>> matches_of(Context& context, Term quantifier, TermSpan calls);

}  // namespace bobbin::theories
