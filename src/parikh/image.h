// The Parikh-image transducer of an SST: it reads the same input and counts the output's letters.
#pragma once

#include <span>

#include "sst/streaming/sst.h"

namespace bobbin {

// Each letter of `letters` in the output has the effect, whose code terms read that letter.
struct Tally {
  Range letters;
  Effect effect = Effect::None;
};

// A tidy automaton without silent edges. It accepts a word with the tallies of each of the SST's
// outputs for it. The letters that one copy may write lie all inside or all outside each tally.
Automaton parikh_image(Context& context, const Sst& sst, std::span<const Tally> tallies);

}  // namespace bobbin
