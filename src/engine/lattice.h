// A change of variables for linear constraints with large coefficients (after Aardal, Hurkens and
// Lenstra, 2000).
//
// The solutions of 911237 x - 402221 y + 655373 z = c lie far apart in a thin region, which branch
// and bound cuts along x, y and z in vain. Each variable is a vector of its effects on the sums
// that are bounded on both sides, measured in their widths. A reduced basis of these vectors gives
// new variables, of which some are fixed by the equations and the others step between near
// solutions. A congruence is such an equation, once its quotient has a name.
#pragma once

#include "theory/procedure.h"

namespace bobbin {

std::unique_ptr<Procedure> make_lattice(Context& context, TermSpan goal);

}  // namespace bobbin
