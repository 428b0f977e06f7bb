// Finds witnesses of easy goals by local search, sooner than Z3 could start. It refutes nothing.
#pragma once

#include "theory/procedure.h"

namespace bobbin {

std::unique_ptr<Procedure> make_guess(Context& context, TermSpan goal);
std::unique_ptr<IncrementalProcedure> make_incremental_guess(Context& context, TermSpan goal);

}  // namespace bobbin
