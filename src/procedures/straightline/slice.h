// str.substr as a transducer that skips some letters, keeps some and drops the rest.
#pragma once

#include "procedures/straightline/definition.h"

namespace bobbin {

// A small constant is counted by states, which leaves a plain function. Any other amount is guessed
// and counted, and the condition ties the counter to the term's integer arguments.
Transduction slice(Context& context, Term substring);

}  // namespace bobbin
