// The procedure around the straight-line core: splits equations until a conjunction is
// straight-line.
#pragma once

#include "theory/procedure.h"

namespace bobbin {

std::unique_ptr<Procedure> make_straight_line(Context& context, TermSpan goal);

}  // namespace bobbin
