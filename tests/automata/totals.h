// What an automaton means, by following every run.
#pragma once

#include <set>

#include "automata/automaton.h"

namespace bobbin::test {

// The summed effects of the accepting runs on `word`. No silent cycle may have an effect.
inline std::set<Effect> totals(Context& context, const Automaton& automaton, WordView word) {
  auto& effects = *context.caches.effects;
  std::set<Effect> result;
  std::set<std::tuple<std::size_t, StateId, Effect>> seen;
  std::vector<std::tuple<std::size_t, StateId, Effect>> pending;
  if (automaton.size() != 0) pending.emplace_back(0, 0, Effect::None);
  while (!pending.empty()) {
    const auto [position, state, total] = pending.back();
    pending.pop_back();
    if (!seen.emplace(position, state, total).second) continue;
    for (const Effect exit : automaton[state].exits) {
      if (position == word.size()) result.insert(effects.add(total, exit));
    }
    for (const Edge& edge : automaton[state].edges) {
      if (edge.silent()) {
        pending.emplace_back(position, edge.target, effects.add(total, edge.effect));
      } else if (position < word.size() && edge.label.contains(word[position])) {
        const Effect effect = effects.on_letter(edge.effect, word[position]);
        pending.emplace_back(position + 1, edge.target, effects.add(total, effect));
      }
    }
  }
  return result;
}

}  // namespace bobbin::test
