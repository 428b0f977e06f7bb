// From a goal's problem to simplified, independent ones.
#pragma once

#include <optional>

#include "procedures/equations/problem.h"
#include "term/model.h"

namespace bobbin::words {

struct SimplifiedGoal {
  Terms variables;  // of the whole problem, which the trail speaks of
  Trail trail;
  std::vector<Problem> parts;  // share no variable; only one unless the problem is exact

  // Extends a model of all parts to the variables that the trail eliminated.
  void extend(Budget& budget, Model& model) const;
};

// Nothing if simplifying or counting letters refutes the problem.
std::optional<SimplifiedGoal> reduce_problem(Context& context, Problem problem);

}  // namespace bobbin::words
