// Refutes a check by its newest assertions alone. A symbolic executor's impossible branch nearly
// always clashes with one just before it, however long the path is.
#pragma once

#include "theory/procedure.h"

namespace bobbin {

// Takes formulas as the user wrote them, oldest first.
std::unique_ptr<Procedure> make_recent(Context& context, Terms formulas);

}  // namespace bobbin
