// Subst: the step that says which blocks are empty and which are equal.
#pragma once

#include "recompression/state.h"

namespace bobbin::words {

// Puts the value, whose coefficients are natural, for the index. Blocks whose exponent becomes zero
// collapse, and constants whose conditions become equal merge. Throws IncorrectStep if a block
// would collapse that a later step has taken for a letter.
State substitute_index(State state, Index index, const LengthSum& value);

// What Subst does to constants, for a caller that keeps the facts about exponents itself. Neither
// restores the normal form.
void collapse_block(State& state, Symbol block);
void merge_constants(State& state, Symbol kept, Symbol dropped);

}  // namespace bobbin::words
