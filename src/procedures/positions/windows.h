// Decides goals in which strings are cut, searched and compared, as symbolic execution makes them.
//
// A word is an array with a length, and a substring is a window on it. Integer arithmetic gets the
// lengths and the few letters that the goal names. What must hold at every index is added only at
// the indices where a candidate breaks it (after Bradley, Manna and Sipma, "What's Decidable About
// Arrays?", 2006, and Ge and de Moura's model-based instantiation, 2009).
//
// Take (= (str.at s i) "a") and (not (str.contains s "a")). The first model has s[i] = 97, and its
// candidate contains an "a" in the cell named i. The lemma "s[i] is not 97" then refutes the goal
// for every length. Lemmas only ever follow from the goal, so Conflict is exact. A goal that needs
// induction keeps the procedure busy for ever.
#pragma once

#include "theory/procedure.h"

namespace bobbin {

std::unique_ptr<Procedure> make_windows(Context& context, TermSpan goal);
std::unique_ptr<IncrementalProcedure> make_incremental_windows(Context& context, TermSpan goal);

}  // namespace bobbin
