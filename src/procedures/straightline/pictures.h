// --dump-dot for the default strategy.
#pragma once

#include "term/context.h"

namespace bobbin {

// Draws each chain of functions as a transducer and each regex as an automaton, whichever procedure
// goes on to decide the formulas. What is too large to look at is left out.
void draw_formulas(Context& context, TermSpan formulas);

}  // namespace bobbin
