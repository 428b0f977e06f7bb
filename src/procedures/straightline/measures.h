// Counter automata that compute an integer from a word.
#pragma once

#include "procedures/straightline/system.h"

namespace bobbin {

// Makes a Length, ToCode or IndexOf term exact by adding constraints and arithmetic to the system.
// The length of a source is left to the caller, and an IndexOf needs a literal pattern.
void add_measure(Context& context, System& system, Term measure);

// Says that two words differ. Each run marks one position, or the end, and carries the position and
// the code found there (-1 at the end) as counters; the positions are equal and the codes are not.
// The pre-image of the marking automaton is a substring SST's Parikh transducer.
void add_marks(Context& context, System& system, TermPair different);

}  // namespace bobbin
