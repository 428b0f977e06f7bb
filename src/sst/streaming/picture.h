// Graphviz pictures of SSTs for --dump-dot.
#pragma once

#include <string>
#include <string_view>

#include "sst/streaming/sst.h"

namespace bobbin {

// Registers are r0, r1..., the letter read is @, and a register that keeps its content is left out.
std::string to_dot(const Sst& sst);

// Does nothing unless Options::dump_dot is set.
void dump_dot(Context& context, std::string_view name, const Sst& sst);

}  // namespace bobbin
