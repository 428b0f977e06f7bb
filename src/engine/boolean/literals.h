// Tries a goal's own literals by themselves, without the formulas that have Boolean structure.
//
// Often they are the hard part, and a procedure for conjunctions takes them as they stand. If they
// are refuted, so is the goal. Otherwise the rest is solved under their witness, and failing that
// the local search goes on from it.
#pragma once

#include "theory/procedure.h"

namespace bobbin {

std::unique_ptr<Procedure> make_literals(Context& context, TermSpan goal);

}  // namespace bobbin
