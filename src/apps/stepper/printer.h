// States as text.
#pragma once

#include <string>

#include "recompression/state.h"

namespace bobbin::recompress {

std::string utf8(WordView word);

// ('A' 1)
std::string constant_text(const words::State& state, words::Symbol constant);

// The S-expression, which read_state() reads back. Neither form ends in a line break.
std::string full_text(const words::State& state);
// "X a a = b Y", then a line of constraints and one of conditions if there are any.
std::string compact_text(const words::State& state);

// A string literal, or the compact form if some constant is no letter.
std::string value_text(const words::State& state, const words::Side& value);

}  // namespace bobbin::recompress
