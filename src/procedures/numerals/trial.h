// Runs the columns for the lengths and limits of one model of the arithmetic.
#pragma once

#include <variant>

#include "backend/solver.h"
#include "procedures/numerals/system.h"

namespace bobbin::digits {

// The digits of each track; or a lemma that every solution satisfies and this model does not.
std::variant<std::vector<Word>, Term> try_lengths(Context& context, arith::Solver& solver,
                                                  const NumeralSystem& system, Columns& columns);

}  // namespace bobbin::digits
