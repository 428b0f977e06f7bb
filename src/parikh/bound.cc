#include "parikh/bound.h"

#include "automata/operations.h"
#include "base/hash.h"

namespace bobbin {

Automaton with_counter_at_most(Context& context, const Automaton& automaton, Term counter,
                               std::int64_t bound) {
  if (automaton.states.empty()) return {};
  const auto added_by = [&](Effect effect) -> std::int64_t {
    for (const Increment& one : (*context.caches.effects)[effect]) {
      if (one.counter == counter) return one.constant;
    }
    return 0;
  };
  Automaton result;
  Numbering<std::pair<StateId, std::int64_t>> states;
  states.number({0, 0});
  while (result.size() < states.size()) {
    const auto [state, total] = states[result.size()];
    context.budget.poll(1 + automaton[state].edges.size());
    Automaton::State& copy = result.states.emplace_back();
    for (const Edge& edge : automaton[state].edges) {
      const std::int64_t next = total + added_by(edge.effect);
      if (next > bound) continue;
      copy.edges.push_back({edge.label, states.number({edge.target, next}), edge.effect});
    }
    for (const Effect exit : automaton[state].exits) {
      if (total + added_by(exit) <= bound) copy.exits.push_back(exit);
    }
  }
  return tidy(context, std::move(result));
}

}  // namespace bobbin
