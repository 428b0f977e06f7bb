// `auto`: finds commands that lead from a state to a solution.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "recompression/state.h"
#include "term/context.h"

namespace bobbin::recompress {

// Nothing if no minimal solution lies below the state. May run until the budget ends.
std::optional<std::vector<std::string>> find_steps(Context& context, const words::State& state);

}  // namespace bobbin::recompress
