// The regex operators on known words, for the evaluator and whoever else has only values.
//
// Every regex here is literal: its strings are values, and it has no Ite or variable.
#pragma once

#include "term/context.h"

namespace bobbin::words {

// By RE2 where it can, else by derivatives.
bool matches(Context& context, Term regex, WordView word);
// Compiles nothing, so it is the quicker way to try a few short words.
bool matches_by_derivatives(Context& context, Term regex, WordView word);

Word replace_re(Context& context, WordView text, Term regex, WordView replacement);
Word replace_re_all(Context& context, WordView text, Term regex, WordView replacement);

bool same_language(Context& context, Term a, Term b);

}  // namespace bobbin::words
