// Operations on one-way transducers. Each returns a tidy one: every state lies on a run from the
// start to an exit, and moves and exits are sorted and not repeated.
#pragma once

#include <optional>

#include "sst/transducer.h"

namespace bobbin {

// The range `shift` letters higher.
constexpr Range shifted(Range range, std::int32_t shift) {
  return {static_cast<Letter>(range.low + shift), static_cast<Letter>(range.high + shift)};
}

bool has_silent_moves(const Transducer& transducer);

Transducer tidy(Context& context, Transducer transducer);

// Merges bisimilar states and neighbouring intervals: 26 replace_alls that lower the case come out
// as one state with three moves.
Transducer minimise(Context& context, Transducer transducer);

// The same relation with at most one symbol on a move and none on an exit.
Transducer letterwise(Context& context, const Transducer& transducer);

// Relates the reversals of the words that `transducer` relates.
Transducer reversal(Context& context, const Transducer& transducer);

// Swaps input and output.
Transducer inverse(Context& context, const Transducer& transducer);

// Runs `first` on a prefix of the input and `second` on the rest.
Transducer concatenation(Context& context, Transducer first, const Transducer& second);

// Copies the words of a plain automaton and rejects the others.
Transducer identity_on(const Automaton& automaton);

// Runs `second` on the output of `first`; both are tidy. Builds the reachable part only, and
// returns nothing if that passes `max_states`.
std::optional<Transducer> compose(Context& context, const Transducer& first,
                                  const Transducer& second, std::size_t max_states);

}  // namespace bobbin
