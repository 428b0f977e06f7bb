// Removes what an SST does not need.
#pragma once

#include "sst/streaming/sst.h"

namespace bobbin {

// The same relation, in which every state lies on an accepting run, every register can reach the
// output, and no register holds the same word whenever its state is visited.
Sst tidy(Context& context, Sst sst);

}  // namespace bobbin
