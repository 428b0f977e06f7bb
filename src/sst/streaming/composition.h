// One SST that does the work of two in a row.
#pragma once

#include "sst/streaming/sst.h"

namespace bobbin {

// Feeds the output of `first` to `second`, which must be deterministic. The result is tidy, and
// deterministic if `first` is. Only its reachable part is built, but that may be exponential in the
// states of `second`.
Sst compose(Context& context, const Sst& first, const Sst& second);

}  // namespace bobbin
