// A pattern call as a streaming transducer.
#pragma once

#include "term/context.h"
#include "term/string_function.h"

namespace bobbin::pattern {

// It guesses, and each input has exactly one accepting run. `filler` is written for each match,
// before the template. Throws GaveUp if it would be too large.
Sst call_sst(Context& context, const PatternCall& call, WordView filler);

}  // namespace bobbin::pattern
