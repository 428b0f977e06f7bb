// Valid input that seldom means what its writer meant.
#pragma once

#include "smtlib/literal.h"
#include "smtlib/operators.h"

namespace bobbin {

// Adds to the dialect's warnings, at most once for each kind. `term` is what the application gave.
void warn_of_traps(const Application& application, Term term, Dialect& dialect);

}  // namespace bobbin
