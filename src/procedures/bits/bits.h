// Bit-blasting: a goal over short strings and small integers is one Boolean circuit.
//
// A variable that the goal does not bound gets a bound of the procedure's own, which grows. Under
// such a bound it can find a witness, but refutes nothing.
#pragma once

#include "theory/procedure.h"

namespace bobbin {

std::unique_ptr<Procedure> make_bits(Context& context, TermSpan goal);

}  // namespace bobbin
