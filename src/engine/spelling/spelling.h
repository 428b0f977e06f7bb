// Arithmetic on the letters of strings that have one length each, as in check digits.
//
// For each value of the offsets, every letter has a known place, so the goal is one of arithmetic.
// Preprocessing then substitutes the letters that two strings share.
#pragma once

#include "theory/procedure.h"

namespace bobbin {

std::unique_ptr<Procedure> make_spelling(Context& context, TermSpan goal);

}  // namespace bobbin
