// Decides formulas with other theories, universal quantifiers or recursive functions, by a series
// of checks that have none.
#pragma once

#include <functional>

#include "engine/outcome.h"
#include "term/context.h"

namespace bobbin::theories {

using CoreCheck = std::function<Outcome(TermSpan)>;

// Whether the core alone cannot read the formulas. Quantifiers it can, but it only relaxes them.
bool has_other_theories(Context& context, TermSpan formulas);
bool has_quantifiers(TermSpan formulas);

// A Sat model has passed the evaluator, with each quantifier that it cannot decide settled by a
// check of its own.
Outcome decide(Context& context, TermSpan assertions, const CoreCheck& core);

}  // namespace bobbin::theories
