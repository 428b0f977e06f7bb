// From automata back to regex terms.
#pragma once

#include "automata/automaton.h"

namespace bobbin {

// Needs a plain automaton. The result may be exponential in it, so this throws GaveUp past a size.
Term to_regex(Context& context, const Automaton& automaton);

}  // namespace bobbin
