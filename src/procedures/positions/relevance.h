// The part of a goal that a model of its arithmetic rests on. Of a true disjunction one true
// disjunct is enough, and of an `ite` one branch, so the facts of the others need no checking and
// their reads leave the letters free.
#pragma once

#include "procedures/positions/encoding.h"

namespace bobbin::windows {

struct Relevant {
  std::vector<FactId> facts;
  Terms reads;
};

Relevant relevant_part(Context& context, arith::Solver& solver, Encoding& encoding, TermSpan goal);

}  // namespace bobbin::windows
