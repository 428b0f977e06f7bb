// Graphviz pictures of one-way transducers for --dump-dot.
#pragma once

#include <string>

#include "sst/transducer.h"

namespace bobbin {

// A move is labelled "read / written", and the letter read is @.
std::string to_dot(Context& context, const Transducer& transducer);

}  // namespace bobbin
