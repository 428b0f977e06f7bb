// The lengths of an automaton's words, as arithmetic progressions.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "automata/automaton.h"
#include "term/model.h"

namespace bobbin {

// first, first + step, ... up to last, or without end.
struct Progression {
  std::uint64_t first = 0;
  std::uint64_t step = 1;
  std::optional<std::uint64_t> last;
};

// Exactly the lengths, in few progressions; nothing if their period is too long to find. Effects
// are ignored. The automaton has no silent edges.
std::optional<std::vector<Progression>> lengths_of(Context& context, const Automaton& automaton);

// Says that `length` is in one of the progressions. It has no new variables.
Term length_formula(TermStore& terms, const std::vector<Progression>& lengths, Term length);

// A word of that length and of nice letters, in time linear in the length once lengths_of() has
// its period. Effects are ignored. The automaton has no silent edges.
std::optional<Word> word_of_length(Context& context, const Automaton& automaton,
                                   std::uint64_t length);

// The same for any length. Past the limit witness.spelled-letters, it is a long word that goes
// round one cycle many times.
std::optional<Value> value_of_length(Context& context, const Automaton& automaton,
                                     const Integer& length);

// Call before building a word. Throws GaveUp past kLongestWitness, or Stopped if memory is short.
void reserve_witness(Context& context, std::uint64_t length);

}  // namespace bobbin
