// Nondeterministic automata over intervals of letters, with counters.
//
// An automaton accepts pairs of a word and the totals of its counters. One whose effects are all
// None is an ordinary NFA, and is called plain.
#pragma once

#include <cstdint>
#include <vector>

#include "automata/effect.h"
#include "base/word.h"

namespace bobbin {

using StateId = std::uint32_t;

// The label of an edge that reads nothing. It meets no range of letters and sorts after them all.
inline constexpr Range kSilent = Range::of(0x7FFFFFFF);

struct Edge {
  Range label;
  StateId target = 0;
  Effect effect = Effect::None;  // has no code term if the edge is silent

  bool silent() const { return label == kSilent; }
  friend auto operator<=>(const Edge&, const Edge&) = default;
  template <class H>
  friend H AbslHashValue(H hash, const Edge& edge) {
    return H::combine(std::move(hash), edge.label, edge.target, edge.effect);
  }
};

struct Automaton {
  struct State {
    std::vector<Edge> edges;
    std::vector<Effect> exits;  // a run may end here with any one of them; none has a code term

    bool accepting() const { return !exits.empty(); }
    friend bool operator==(const State&, const State&) = default;
    template <class H>
    friend H AbslHashValue(H hash, const State& state) {
      return H::combine(std::move(hash), state.edges, state.exits);
    }
  };

  // Runs start in state 0. With no states, nothing is accepted.
  std::vector<State> states;

  StateId size() const { return static_cast<StateId>(states.size()); }
  StateId add_state() {
    states.emplace_back();
    return size() - 1;
  }
  State& operator[](StateId state) { return states[state]; }
  const State& operator[](StateId state) const { return states[state]; }
  friend bool operator==(const Automaton&, const Automaton&) = default;
};

}  // namespace bobbin
