// Procedures that put a goal in other words and hand it to a fresh check.
#pragma once

#include "theory/procedure.h"

namespace bobbin {

struct Restatement {
  Terms formulas;  // they have a model if the goal has one; the goal itself declines
  std::vector<std::pair<Term, Term>> definitions;  // of the goal's variables that they lack
};
using Restate = Restatement (*)(Context& context, const Terms& goal);
std::unique_ptr<Procedure> make_restated(Context& context, TermSpan goal, Restate restate);

// Writes out each wide `distinct` as its pairs.
std::unique_ptr<Procedure> make_pairs(Context& context, TermSpan goal);

}  // namespace bobbin
