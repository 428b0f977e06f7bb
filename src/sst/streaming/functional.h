// SSTs that may guess but are functions, so that of two runs that meet either will do.
#pragma once

#include <optional>

#include "sst/streaming/sst.h"

namespace bobbin {

// By the subset construction, with a copy of the registers for each member. The result is tidy.
Sst determinised(Context& context, const Sst& function);

// Nothing if no run accepts.
std::optional<Word> output_on(Budget& budget, const Sst& function, WordView input);

// The most copies of one register that reach the output, or nothing if that passes `most`.
std::optional<std::uint32_t> copy_bound(Budget& budget, const Sst& sst, std::uint32_t most);

}  // namespace bobbin
