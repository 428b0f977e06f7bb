// Most SSTs that people write could do without registers.
#pragma once

#include <optional>

#include "sst/streaming/sst.h"
#include "sst/transducer.h"

namespace bobbin {

// The same relation as a minimised one-way transducer without silent moves. Nothing if the tidy SST
// reorders or copies what it has read.
std::optional<Transducer> as_one_way(Context& context, const Sst& sst);

}  // namespace bobbin
