// A counter with a small bound, counted by states instead.
//
// Flows through loops are what makes the formula hard. If every loop adds to a counter that may
// reach only 2, the states can count it, and no loop is left.
#pragma once

#include <cstdint>

#include "automata/automaton.h"

namespace bobbin {

// The runs that add at most `bound` to the counter, with their effects unchanged. No effect may
// lower the counter or add a code to it.
Automaton with_counter_at_most(Context& context, const Automaton& automaton, Term counter,
                               std::int64_t bound);

}  // namespace bobbin
