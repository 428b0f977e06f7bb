// Trimming, fields, counting and their kin. Each stands for a term of other operators.
#pragma once

#include "smtlib/operators.h"

namespace bobbin {

std::span<const Notation> cut_notations();

// The letters of a literal, or of a regex for single letters. Throws InputError at `place`.
std::vector<Range> read_letter_set(Context& context, Term set, Expression place);

}  // namespace bobbin
