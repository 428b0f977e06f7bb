// Recognises substrings whose ends a finite automaton can find, however they are spelled with ite,
// indexof and len: up to the first ";", after the last "/", or all but the last letter.
#pragma once

#include "term/context.h"

namespace bobbin::cuts {

// Equivalent formulas, with a Transduce term for each such substring.
Terms recognise_substrings(Context& context, TermSpan formulas);

}  // namespace bobbin::cuts
