// Solves a goal with its cuts read as transductions, which puts them into the chains that the
// straight-line core composes and compares.
#pragma once

#include "theory/procedure.h"

namespace bobbin {

std::unique_ptr<Procedure> make_cuts(Context& context, TermSpan goal);
// For assertions as the user wrote them, where the rewriter has not yet merged a cut into the next.
std::unique_ptr<Procedure> make_written_cuts(Context& context, TermSpan assertions);

}  // namespace bobbin
