// Erases an automaton's letters, and puts them back on a path.
//
// An edge that adds the code of a letter of [0-9] to a counter becomes an arc that adds the code of
// the nicest letter, '0', and notes in two further dimensions that the code may go 0 down and 9 up.
// A run can then move the sum of its codes by any offset within the room it has collected.
#pragma once

#include <optional>

#include "automata/automaton.h"
#include "parikh/graph.h"

namespace bobbin::parikh {

class Erasure {
 public:
  // The edges whose code terms are the same share one offset.
  struct Offset {
    Vector per_code;        // for each counter
    std::size_t room_down;  // dimensions
    std::size_t room_up;
  };

  Erasure(Context& context, const Automaton& automaton);

  // Arcs with nicer letters come first. The weights are only valid in weights().
  RunGraph take_graph() { return std::move(graph_); }
  Weights& weights() { return weights_; }
  const Weights& weights() const { return weights_; }
  const std::vector<Offset>& offsets() const { return offsets_; }
  // The dimension that holds a counter, unless no effect mentions it.
  std::optional<std::size_t> dimension_of(Term counter) const;

  // The letters of a run, whose codes are moved by the given value of each offset.
  Word spell(Budget& budget, const Path& run, std::vector<Integer> offsets) const;

 private:
  struct Reading {
    Range letters;  // or kSilent
    Letter nicest = 0;
    std::uint32_t offset = kNone;
  };

  void find_dimensions(const Effects& effects, const std::vector<Effect>& used);
  Vector code_terms(std::span<const Increment> effect) const;
  std::pair<WeightId, Reading> erase(Effects& effects, Range letters, Effect effect);

  Terms counters_;  // ascending
  Numbering<Vector> code_terms_;
  std::vector<Offset> offsets_;
  Weights weights_;
  RunGraph graph_;
  std::vector<Reading> readings_;  // for each arc
};

}  // namespace bobbin::parikh
