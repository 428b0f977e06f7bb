// The steps towards straight-line form that need no case distinction.
#pragma once

#include "procedures/straightline/split/problem.h"

namespace bobbin::split {

// Cancels equal ends, and turns every equation that it can into a definition or a membership. The
// equations left have no literal and no free variable as a side. False if there is no solution.
bool orient(Context& context, SplitProblem& problem);

}  // namespace bobbin::split
