// Shrinks an unsatisfiable set by deletion: drop some formulas, and leave them out if the rest is
// still unsatisfiable. Runs of them go first, halving in length, so that a core of k among n costs
// about k log n checks. From {x = "a", y = "b", x = "c"} only y = "b" can go.
#pragma once

#include <atomic>

#include "term/context.h"

namespace bobbin {

// Returns candidates that are unsatisfiable with `fixed`, given that all of them are and that
// showing so took `steps`. None can be dropped, unless the effort allowed, the timeout or an
// interrupt ended the search first.
Terms shrink_core(Context& context, TermSpan fixed, Terms candidates, Steps steps,
                  const std::atomic<bool>& interrupted);

// Erases the formulas that are not among `wanted`.
void keep_only(Terms& formulas, Terms wanted);

}  // namespace bobbin
