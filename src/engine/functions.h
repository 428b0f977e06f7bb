// Assertions on integers and uninterpreted functions go to the arithmetic solver as they are. Its
// congruence closure does in linear space what preprocessing needs a formula for each pair of calls
// for. Arrays and datatypes without strings are lowered to such assertions.
#pragma once

#include "theory/procedure.h"

namespace bobbin {

// The pairs of calls of one function, or 0 if there is a string, a regex or a quantifier.
std::size_t pairs_of_arithmetic_calls(Context& context, TermSpan assertions);

std::unique_ptr<Procedure> make_functions(Context& context, TermSpan assertions);

}  // namespace bobbin
