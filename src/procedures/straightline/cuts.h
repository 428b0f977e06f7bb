// Where a run over a concatenation may stand between two of its parts.
#pragma once

#include <vector>

#include "procedures/straightline/graph.h"

namespace bobbin {

// A part that is not a literal, with the literals around it. Only the first has any before it. If
// all parts are literals, the last is the piece.
struct Piece {
  NodeId node;
  Term before;
  Term after;
};

std::vector<Piece> pieces_of(Context& context, const Graph& graph, Term concatenation);

// The states at which the pieces can meet, judged by their forward languages.
class Cuts {
 public:
  // The automaton must outlive this.
  Cuts(Context& context, Graph& graph, const std::vector<Piece>& pieces,
       const Automaton& automaton);

  // The states that a piece can lead to from `from`, and from which the later pieces can reach an
  // exit. Nearest first.
  std::vector<StateId> after(std::size_t piece, StateId from) const;

 private:
  Budget& budget_;
  const Automaton& automaton_;
  std::vector<Automaton> shapes_;          // of each piece, literals included
  std::vector<std::vector<bool>> viable_;  // before each piece, and at the end
};

}  // namespace bobbin
