// What the string functions mean, in terms of equations, substrings, regexes and lengths.
#pragma once

#include "term/context.h"

namespace bobbin {

// What a replacement, a prefix, a suffix or a factor becomes if its pattern varies.
enum class Patterns : std::uint8_t {
  AsPositions,  // indices and substrings, for the straight-line core
  AsEquations,  // a replacement is a word equation, and the others stay, for Nielsen's splits
};

// Whether the term's own operator is beyond the straight-line core, on these arguments.
bool needs_axiom(Context& context, Term term, Patterns patterns = Patterns::AsPositions);

// A formula that holds if `variable` has the value of `term`, for some values of its new variables.
Term axiom_for(Context& context, Term variable, Term term, Patterns patterns);

// Says that the pattern, which is not empty, first occurs in the text between these two parts.
Term first_match(TermStore& terms, Term text, Term pattern, Term before, Term after);

// What follows from matching a star or a loop: its first round, and the rounds after it.
Term unfolded_repeat(Context& context, Term membership);

// Whether axiom_for() also forces the value.
bool has_exact_axiom(Term term);

}  // namespace bobbin
