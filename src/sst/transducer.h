// One-way transducers: the SSTs with one register that only grows at its right end.
//
// They may be nondeterministic, may move without reading, and may count like an Automaton. An
// output symbol may be "the letter just read, shifted", so one move serves a whole interval.
#pragma once

#include <cstdint>
#include <vector>

#include "automata/automaton.h"

namespace bobbin {

// One letter of output: any letter of `letters`, or if `copies`, the letter read plus `shift`.
struct Symbol {
  Range letters;
  std::int32_t shift = 0;
  bool copies = false;

  static Symbol of(Letter letter) { return {Range::of(letter)}; }
  static Symbol copy(std::int32_t shift = 0) { return {{}, shift, true}; }
  friend auto operator<=>(const Symbol&, const Symbol&) = default;
  template <class H>
  friend H AbslHashValue(H hash, const Symbol& symbol) {
    return H::combine(std::move(hash), symbol.letters, symbol.shift, symbol.copies);
  }
};

// At most one symbol of an output copies, and only on a move that reads.
using Output = std::vector<Symbol>;

Output output_of(WordView word);

struct Transducer {
  struct Move {
    Range label;  // kSilent reads nothing
    StateId target = 0;
    Output output;
    Effect effect = Effect::None;  // has no code term

    bool silent() const { return label == kSilent; }
    friend auto operator<=>(const Move&, const Move&) = default;
  };
  // A way to end in a state.
  struct Exit {
    Output output;
    Effect effect = Effect::None;

    friend auto operator<=>(const Exit&, const Exit&) = default;
  };
  struct State {
    std::vector<Move> moves;
    std::vector<Exit> exits;

    friend bool operator==(const State&, const State&) = default;
  };

  // Runs start in state 0. With no states, nothing is related.
  std::vector<State> states;

  StateId size() const { return static_cast<StateId>(states.size()); }
  StateId add_state() {
    states.emplace_back();
    return size() - 1;
  }
  State& operator[](StateId state) { return states[state]; }
  const State& operator[](StateId state) const { return states[state]; }
  friend bool operator==(const Transducer&, const Transducer&) = default;
};

}  // namespace bobbin
