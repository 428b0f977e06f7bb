// str.to_int by cases. "The value is at least b" is a regex, so a few well-chosen bounds tie the
// number to its numeral closely enough to decide most problems.
#pragma once

#include <set>

#include "term/context.h"

namespace bobbin {

// "0", or digits that do not start with one.
Term canonical_numerals(TermStore& terms);

// Says that `number` and the value of `numeral` are both -1, or lie between the same two bounds.
Term number_axiom(Context& context, Term number, Term numeral, const std::set<Integer>& bounds);

// Adds bounds that tell two values apart and pin down the actual one.
void add_separating_bounds(std::set<Integer>& bounds, const Integer& assumed,
                           const Integer& actual);

}  // namespace bobbin
