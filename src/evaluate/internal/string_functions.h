// What a Transduce term gives on a known word.
#pragma once

#include "base/budget.h"
#include "term/string_function.h"

namespace bobbin {

// `filler` is the value of the term's second child, if it has one.
Word apply_string_function(Budget& budget, const StringFunction& function, WordView input,
                           WordView filler);

}  // namespace bobbin
