// Reads states and the arguments of steps. Everything here throws InputError.
#pragma once

#include "apps/stepper/syntax.h"
#include "recompression/state.h"
#include "term/context.h"

namespace bobbin::recompress {

// A state in normal form, from its S-expression or from an SMT-LIB script with one equation.
words::State read_state(Context& context, std::string_view text, bool legacy_escapes = false);

// ('A' 1), or A1 as the compact form writes it; 'A' and A mean ('A' 0).
words::Symbol read_constant(const words::State& state, Item item);

// An index that the state's conditions mention.
words::Index read_index(const words::State& state, Item item);

// Items such as (i1 2) and (const 3). A name that is not among `indices` becomes a new index of the
// state, and joins them.
words::LengthSum read_exponent(words::State& state, std::vector<words::Index>& indices,
                               const std::vector<Item>& items);

}  // namespace bobbin::recompress
