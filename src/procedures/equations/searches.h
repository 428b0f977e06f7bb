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
// Tries lengths, short ones first; complete if they are bounded and letters are otherwise free.
std::unique_ptr<Procedure> make_length_search(Context& context, TermSpan goal);
// Takes lengths from Z3, and learns from the letters that clash.
std::unique_ptr<Procedure> make_length_lemmas(Context& context, TermSpan goal);
// Splits on the first symbols of an equation; complete for quadratic systems alone.
std::unique_ptr<Procedure> make_nielsen(Context& context, TermSpan goal);
// Compresses blocks and pairs of letters.
std::unique_ptr<Procedure> make_recompression(Context& context, TermSpan goal);

}  // namespace bobbin::words
