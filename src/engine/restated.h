// Procedures that put a goal in other words and hand it to a fresh check.
#pragma once

#include "theory/procedure.h"

namespace bobbin {

// Gives formulas that have a model if the goal has one, or the goal itself to decline.
using Restate = Terms (*)(Context& context, const Terms& goal);
std::unique_ptr<Procedure> make_restated(Context& context, TermSpan goal, Restate restate);

// Writes out each wide `distinct` as its pairs.
std::unique_ptr<Procedure> make_pairs(Context& context, TermSpan goal);

}  // namespace bobbin
