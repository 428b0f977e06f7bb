#include "theory/procedure.h"

#include "term/traversal.h"

namespace bobbin {

Conflict conflict_from_core(TermSpan goal, TermSpan assumptions, TermSpan core) {
  const TermSet needed(core.begin(), core.end());
  const std::size_t asserted = goal.size() - assumptions.size();
  Conflict conflict;
  for (std::size_t i = 0; i < goal.size(); ++i) {
    if (i < asserted || needed.contains(assumptions[i - asserted]))
      conflict.literals.push_back(goal[i]);
  }
  return conflict;
}

}  // namespace bobbin
