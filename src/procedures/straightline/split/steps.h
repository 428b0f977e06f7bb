// The case distinctions that take an equation closer to straight-line form.
#pragma once

#include <functional>

#include "procedures/straightline/split/problem.h"

namespace bobbin::split {

struct Alternative {
  Term condition;  // on lengths: what the branch implies
  std::function<void(SplitProblem&)> apply;
};

// Branches that between them keep every solution of an oriented problem. Nothing if it is already
// straight-line, but for the equations set aside.
std::optional<std::vector<Alternative>> next_step(Context& context, SplitProblem& problem);

}  // namespace bobbin::split
