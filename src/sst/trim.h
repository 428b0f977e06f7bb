// Removes the useless states of a transducer or a graph of the same shape.
#pragma once

#include <limits>
#include <vector>

#include "automata/automaton.h"

namespace bobbin {

// Keeps the states on a path from state 0 to an exit, numbered breadth first. A State has `exits`
// and `moves`, and a move has a `target`.
template <class State>
std::vector<State> trim(Budget& budget, std::vector<State> states) {
  std::vector<std::vector<StateId>> predecessors(states.size());
  std::vector<bool> alive(states.size());
  std::vector<StateId> queue;
  for (StateId state = 0; state < states.size(); ++state) {
    budget.poll(1 + states[state].moves.size());
    for (const auto& move : states[state].moves) predecessors[move.target].push_back(state);
    alive[state] = !states[state].exits.empty();
    if (alive[state]) queue.push_back(state);
  }
  for (std::size_t next = 0; next < queue.size(); ++next) {
    for (const StateId predecessor : predecessors[queue[next]]) {
      if (!alive[predecessor]) queue.push_back(predecessor);
      alive[predecessor] = true;
    }
  }
  if (states.empty() || !alive[0]) return {};

  constexpr StateId kUnseen = std::numeric_limits<StateId>::max();
  std::vector<StateId> number(states.size(), kUnseen);
  std::vector<State> kept;
  number[0] = 0;
  queue = {0};
  for (std::size_t next = 0; next < queue.size(); ++next) {
    State& state = kept.emplace_back(std::move(states[queue[next]]));
    std::erase_if(state.moves, [&](const auto& move) { return !alive[move.target]; });
    for (auto& move : state.moves) {
      if (number[move.target] == kUnseen) {
        number[move.target] = static_cast<StateId>(queue.size());
        queue.push_back(move.target);
      }
      move.target = number[move.target];
    }
  }
  return kept;
}

}  // namespace bobbin
