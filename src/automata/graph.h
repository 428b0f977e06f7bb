// Helpers that see an automaton as a labelled graph.
#pragma once

#include <cstdint>
#include <vector>

#include "automata/automaton.h"
#include "base/graph.h"

namespace bobbin {

inline constexpr StateId kNoState = ~StateId{0};

// Sorts the edges of one state, and joins labels that overlap or touch and have the same target and
// effect. separator_letter() and hole_letter() get labels of their own. Equal sets of steps give
// equal lists.
void normalise_edges(std::vector<Edge>& edges);

// For each state, the source of every edge that enters it.
Adjacency predecessors_of(const Automaton& automaton);

// The alphabet, cut into ascending ranges on each of which no edge changes.
std::vector<Range> letter_classes(const Automaton& automaton);

// Turns every edge round and drops the exits. States keep their numbers.
Automaton transposed(const Automaton& automaton);

// The class of each state under the coarsest bisimulation, in which a letter and its effect are one
// symbol. Classes are numbered by their first state. Looks at an edge O(log n) times.
std::vector<StateId> bisimulation_classes(Context& context, const Automaton& automaton);

// No silent edges, and at most one edge from a state for each letter and effect. Needs a tidy
// automaton.
bool is_deterministic(const Automaton& automaton);

}  // namespace bobbin
