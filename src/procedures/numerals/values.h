// What the arithmetic can be told of the numerals' values, without their digits.
//
// The columns rule out lengths a few at a time, which never ends where a value is compared with a
// length: 10 * to_int(y) = 7 * |x| + 1 leaves x ever longer to try. But if y is all nines, its
// value is a multiple of three, and that settles every length of x at once.
#pragma once

#include "procedures/numerals/languages.h"

namespace bobbin::digits {

// The goal's sums of numerals, the remainders that their languages allow, and how the value of a
// concatenation compares with those of its parts.
Terms value_facts(Context& context, TermSpan goal, NumeralLanguages& languages);

// A few intervals that hold the values of the numeral, if it has that length.
Term value_bounds(Context& context, Term numeral, std::size_t length, NumeralLanguages& languages);

}  // namespace bobbin::digits
