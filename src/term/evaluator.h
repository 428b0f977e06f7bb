// The meaning of every operator, computed plainly. It judges each witness, so it shares no
// automata code with the engine.
#pragma once

#include "term/context.h"
#include "term/model.h"

namespace bobbin {

// Throws GaveUp if a value is too large to build or a quantifier cannot be decided. An Exists is
// true if its body is under the model's values for the bound variables.
Value evaluate(Context& context, const Model& model, Term term);

// Whether every formula is true. False, too, where evaluate() would give up.
bool satisfies(Context& context, const Model& model, TermSpan formulas);

Term to_term(TermStore& terms, const Value& value);

}  // namespace bobbin
