// What the other theories' operators give on values.
#pragma once

#include "evaluate/operators.h"

namespace bobbin {

// Whether the term is a Foreign one, or a core operator on reals or sequences.
bool is_foreign_operation(Term term);

Value apply_foreign(Context& context, const Model& model, Term term,
                    std::span<const Operand> operands);

}  // namespace bobbin
