// --strategy compose: one SST for the whole system, as in Fukuda 2020.
#pragma once

#include <memory>

#include "theory/procedure.h"

namespace bobbin {

// The goal is rewritten conjuncts, in any order. Never null: the procedure decides every
// straight-line goal, given the resources, and answers Declined with the reason for any other.
std::unique_ptr<Procedure> make_compose(Context& context, TermSpan goal);

}  // namespace bobbin
