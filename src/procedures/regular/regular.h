// The procedure for regular constraints.
#pragma once

#include "theory/procedure.h"

namespace bobbin {

// Decides, without Z3, goals whose formulas are each a Boolean combination of regular atoms on one
// variable and of equations between regexes. Of other goals it can refute that part, whatever
// string terms the atoms are on.
std::unique_ptr<Procedure> make_regular(Context& context, TermSpan goal);

}  // namespace bobbin
