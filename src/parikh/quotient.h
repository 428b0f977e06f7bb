// Joins nodes of a graph without changing the weights of its runs, and lifts runs back.
#pragma once

#include "parikh/graph.h"
#include "term/context.h"

namespace bobbin::parikh {

// For each node, the name of its block: any number below the count of nodes.
using Partition = std::vector<NodeId>;

// Nodes that reach each other at no weight.
Partition weightless_components(Budget& budget, const RunGraph& graph);

// Nodes that can answer each other's arcs for ever.
Partition bisimilar_nodes(Context& context, const RunGraph& graph);

class Quotient {
 public:
  // Replaces `graph` by the graph of its blocks, without repeated arcs or weightless loops. The
  // partition is one of the two above.
  Quotient(Budget& budget, RunGraph& graph, const Partition& blocks);

  // A run of the original graph with the same weight. It prefers earlier arcs.
  Path lift(Budget& budget, const Path& run) const;

 private:
  Path path_to(Budget& budget, const Adjacency& leaving, NodeId from, ArcId wanted) const;

  RunGraph original_;
  std::vector<ArcId> images_;  // for each original arc; kNone for a weightless loop
};

}  // namespace bobbin::parikh
