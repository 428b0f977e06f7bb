// Turns a solution that the solver finds into steps.
#pragma once

#include "apps/stepper/route.h"
#include "term/context.h"

namespace bobbin::recompress {

struct Followed {
  std::optional<Route> route;  // to a solved state
  bool refuted = false;        // the state has no solution
};

// For a state without indices. Neither field is set if the solver has no quick answer, or if its
// solution is not minimal and the state's restrictions keep it from being shortened.
Followed follow_solver(Context& context, const Route& start);

}  // namespace bobbin::recompress
