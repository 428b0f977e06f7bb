// The procedures for word equations of any shape. They share one simplified copy of the goal, so
// each of its independent parts may be solved by a different one.
#pragma once

#include <memory>

#include "theory/procedure.h"

namespace bobbin::words {

// Decides what simplifying and counting letters decide without Z3.
std::unique_ptr<Procedure> make_simplifier(Context& context, TermSpan goal);
// Balances all letters at once with lengths and memberships, by Z3. Only refutes.
std::unique_ptr<Procedure> make_letter_counting(Context& context, TermSpan goal);
// Looks for an end of one equation at which letters clash whatever the variables are. Only refutes.
std::unique_ptr<Procedure> make_ends(Context& context, TermSpan goal);
// Splits on the first symbols of an equation; complete for quadratic systems alone.
std::unique_ptr<Procedure> make_nielsen(Context& context, TermSpan goal);
// The same splits, with memberships and negated equations in place of lengths.
std::unique_ptr<Procedure> make_nielsen_letters(Context& context, TermSpan goal);
// Compresses blocks and pairs of letters.
std::unique_ptr<Procedure> make_recompression(Context& context, TermSpan goal);

}  // namespace bobbin::words
