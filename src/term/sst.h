// Streaming string transducers (Alur and Černý 2010) over intervals of letters.
//
// An SST reads its input once, from the left, and keeps words in registers that it never inspects.
// Each move assigns all registers at once, and a state's outputs say what to write if the input
// ends there. With one register r, the move r := (letter read) r and the output r reverse a word.
//
// Every SST here is bounded-copy: some bound holds for how often a register's content, at any
// moment, ends up in the output.
#pragma once

#include <cstdint>
#include <vector>

#include "base/word.h"

namespace bobbin {

using StateId = std::uint32_t;
using RegisterId = std::uint32_t;

struct Sst {
  struct Item {
    enum class Kind : std::uint8_t { Letter, Copy, Register };
    Kind kind = Kind::Letter;
    std::int32_t value = 0;

    static Item letter(Letter letter) { return {Kind::Letter, static_cast<std::int32_t>(letter)}; }
    // The letter just read, plus `shift`. Not in an output.
    static Item copy(std::int32_t shift = 0) { return {Kind::Copy, shift}; }
    static Item content(RegisterId id) { return {Kind::Register, static_cast<std::int32_t>(id)}; }

    bool is_copy() const { return kind == Kind::Copy; }
    bool is_register() const { return kind == Kind::Register; }
    // What a letter or a copy writes when `read` is read.
    Letter written(Letter read) const { return (is_copy() ? read : 0) + value; }
    friend bool operator==(Item, Item) = default;
    template <class H>
    friend H AbslHashValue(H hash, Item item) {
      return H::combine(std::move(hash), item.kind, item.value);
    }
  };
  using Expression = std::vector<Item>;
  // One expression for each register of the target, over the registers of the source.
  using Update = std::vector<Expression>;

  struct Move {
    Range label;
    StateId target = 0;
    Update update;
  };
  struct State {
    RegisterId registers = 0;  // each state numbers its own
    std::vector<Move> moves;   // if the SST is deterministic, by ascending, disjoint labels
    std::vector<Expression> outputs;
  };

  // Runs start in state 0 with empty registers. With no states, nothing is related.
  std::vector<State> states;

  StateId size() const { return static_cast<StateId>(states.size()); }
  State& operator[](StateId state) { return states[state]; }
  const State& operator[](StateId state) const { return states[state]; }
};

}  // namespace bobbin
