// Finds the conflicts that chains of equations cause, with the shortest chain for each.
//
// The procedures would refute such literals too, but one conflict at a time, and without saying
// which of thousands are to blame.
#pragma once

#include "term/context.h"

namespace bobbin {

// Sets of the literals that cannot hold together: equal strings that must differ, or that must
// meet two regular constraints which exclude each other.
std::vector<Terms> equality_conflicts(Context& context, TermSpan literals);

}  // namespace bobbin
