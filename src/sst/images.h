// Carries automata backwards and forwards through one-way transducers.
#pragma once

#include "sst/transducer.h"

namespace bobbin {

// The inputs that have an output in `automaton`, with the effects of both. Both arguments are tidy,
// and so is the result, which has at most one state for each pair unless something is silent.
Automaton preimage(Context& context, const Transducer& transducer, const Automaton& automaton);

// The outputs for the words of a plain automaton, with the transducer's effects.
Automaton image(Context& context, const Transducer& transducer, const Automaton& automaton);

}  // namespace bobbin
