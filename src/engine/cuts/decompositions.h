// Recognises a cut that is written as an equation. In t = l m r, with l and r made of spaces and m
// neither beginning nor ending in one, m is a function of t.
#pragma once

#include "term/context.h"

namespace bobbin::cuts {

// Formulas that have a model exactly if the goal has, and whose models are the goal's.
Terms recognise_decompositions(Context& context, TermSpan goal);

}  // namespace bobbin::cuts
