// The procedure for goals with Boolean structure, or with functions that need axioms.
#pragma once

#include "theory/procedure.h"

namespace bobbin {

std::unique_ptr<Procedure> make_boolean_search(Context& context, TermSpan goal);
std::unique_ptr<IncrementalProcedure> make_incremental_boolean_search(Context& context,
                                                                      TermSpan goal);

}  // namespace bobbin
