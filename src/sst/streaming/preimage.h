// Carries automata backwards through streaming transducers.
#pragma once

#include "sst/streaming/sst.h"

namespace bobbin {

// The inputs that have an output in `automaton`, with its effects. Both arguments are tidy, and so
// is the result, which may be exponential in the copies that the SST makes of its registers.
Automaton preimage(Context& context, const Sst& sst, const Automaton& automaton);

}  // namespace bobbin
