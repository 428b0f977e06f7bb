// The automaton whose states are a regex's derivatives.
#pragma once

#include "automata/automaton.h"
#include "automata/regex/pool.h"

namespace bobbin::regex {

// An automaton has at most this many states more than its regex has parts.
inline constexpr std::size_t kMostUnrolledStates = 250'000;

// Tidy, plain, reduced and without silent edges. Throws GaveUp if it would be too large.
Automaton unrolled(Pool& pool, Regex regex);

}  // namespace bobbin::regex
