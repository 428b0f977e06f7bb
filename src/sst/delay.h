// The delay search: on which inputs do two one-way transducers write the same word?
//
// Run both on one input and keep, as part of the state, what one has written and the other has not
// yet. Unescaping "&lt;" lags up to three letters behind the identity and then catches up or is
// caught out. While that delay stays bounded, the inputs on which they agree form a regular
// language. If two functions are equal, each pair of states has one delay only (Béal, Carton,
// Prieur and Sakarovitch, "Squaring transducers", 2003), so the search always proves an
// equivalence.
#pragma once

#include "sst/transducer.h"

namespace bobbin {

enum class Outputs : std::uint8_t { Agree, Differ, NotPrefix };  // the first of the second

// A language, from below and from above.
struct LanguageBounds {
  Automaton under;
  Automaton over;

  bool exact() const { return under == over; }
};

// The inputs on which some run of `a` and some run of `b` have such outputs. Ignores effects.
LanguageBounds compare_outputs(Context& context, const Transducer& a, const Transducer& b,
                               Outputs wanted);

// True only if, on every input, all runs of both write the same word. It tracks one delay for each
// pair of states, so it is much cheaper than looking for the inputs on which they differ.
bool always_agree(Context& context, const Transducer& a, const Transducer& b);

}  // namespace bobbin
