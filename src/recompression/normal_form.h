// The normal form that every step expects and returns.
#pragma once

#include "recompression/state.h"

namespace bobbin::words {

// Cancels the equations, drops the restrictions and clauses that are redundant or follow from a
// stronger one, and sorts the rest.
void normalise(State& state);

// The constants whose conditions are not redundant, in ascending order.
Side conditioned_constants(const State& state);

// The indices in those conditions, in ascending order.
std::vector<Index> live_indices(const State& state);

}  // namespace bobbin::words
