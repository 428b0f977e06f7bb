// Decides linear constraints on the values and lengths of numerals that lie in regular languages.
//
// Arithmetic proposes the lengths. The numerals are then written one below the other and added up
// column by column (columns.h), which finds their digits or shows that there are none. The columns
// soon repeat, so a failure rules out whole progressions of lengths: with x in (502)*7, the first
// digit alone makes 9 * to_int(x) - 4 * |x| positive, however long x is.
//
// Other word equations than `"1" x = y "2"` only narrow the languages and tie the lengths, so a
// candidate may break them.
#pragma once

#include "theory/procedure.h"

namespace bobbin {

std::unique_ptr<Procedure> make_digits(Context& context, TermSpan goal);

}  // namespace bobbin
