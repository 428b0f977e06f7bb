// Turns the head of an equation into a free variable, so that it can be split.
#pragma once

#include <functional>
#include <optional>

#include "procedures/straightline/split/problem.h"

namespace bobbin::split {

// Makes a part that has a free_variable() equal to `value`, which must not read its variable.
void define_head(Context& context, SplitProblem& problem, Term part, Term value);

// A step that loses no solution and frees the head of one side, or comes closer to that. Nothing if
// each head is beyond this or reads a variable of the other side.
std::optional<std::function<void(SplitProblem&)>> free_a_head(Context& context,
                                                              const SplitProblem& problem,
                                                              TermPair sides);

}  // namespace bobbin::split
