// Strings in regular languages, tied only by str.< and str.<=.
//
// In topological order, each takes the least word of its language that its predecessors allow. No
// solution has a smaller word there, so if some string finds no word, there is no solution.
#pragma once

#include "theory/procedure.h"

namespace bobbin {

std::unique_ptr<Procedure> make_order(Context& context, TermSpan goal);

}  // namespace bobbin
