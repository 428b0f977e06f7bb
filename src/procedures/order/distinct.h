// One `distinct` over many variables, each in a regular language or an interval of its own.
//
// No variable needs more values to choose from than there are variables, so this is a bipartite
// matching between variables and values, and no disequality is ever written down.
#pragma once

#include "theory/procedure.h"

namespace bobbin {

std::unique_ptr<Procedure> make_distinct(Context& context, TermSpan goal);

}  // namespace bobbin
