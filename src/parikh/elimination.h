// Shrinks a graph by bypassing nodes and dropping arcs that loops make redundant. The weights of
// its runs stay exactly the same.
#pragma once

#include "parikh/graph.h"

namespace bobbin::parikh {

// A path of the original graph: one of its arcs, or two earlier shortcuts in a row.
struct Shortcut {
  std::uint32_t first = 0;
  std::uint32_t second = kNone;  // kNone if `first` is an arc
  std::uint64_t length = 1;
};

class Elimination {
 public:
  // Replaces `graph` by the smallest graph met on the way. Takes near-linear time.
  Elimination(Budget& budget, Weights& weights, RunGraph& graph);

  // How many original arcs an arc stands for.
  std::uint64_t length(ArcId arc) const { return shortcuts_[arcs_[arc]].length; }
  // A run of the original graph with the same weight.
  Path lift(Budget& budget, const Path& run) const;

 private:
  std::vector<Shortcut> shortcuts_;
  std::vector<std::uint32_t> arcs_;  // the shortcut of each arc
};

}  // namespace bobbin::parikh
