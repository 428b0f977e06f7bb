// The procedure for goals with Boolean structure, or with functions that need axioms.
#pragma once

#include "theory/procedure.h"

namespace bobbin {

std::unique_ptr<Procedure> make_boolean_search(Context& context, TermSpan goal);
// The same search with Patterns::AsEquations. Null if that makes no difference.
std::unique_ptr<Procedure> make_pattern_search(Context& context, TermSpan goal);
std::unique_ptr<IncrementalProcedure> make_incremental_boolean_search(Context& context,
                                                                      TermSpan goal);

}  // namespace bobbin
