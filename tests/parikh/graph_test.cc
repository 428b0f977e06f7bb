#include "parikh/graph.h"

#include <doctest/doctest.h>

#include "support/seeded.h"

namespace bobbin::parikh {
namespace {

bool reaches(const RunGraph& graph, NodeId from, NodeId to, NodeId avoided = kNone) {
  Numbering<NodeId> seen;
  if (from != avoided) seen.number(from);
  for (NodeId i = 0; i < seen.size(); ++i) {
    for (const Arc& arc : graph.arcs) {
      if (arc.from == seen[i] && arc.to != avoided) seen.number(arc.to);
    }
  }
  return seen.contains(to);
}

bool is_above(const std::vector<NodeId>& parents, NodeId upper, NodeId node) {
  while (node != kNone && node != upper) node = parents[node];
  return node == upper;
}

TEST_CASE("components and dominators agree with their definitions") {
  Budget budget;
  for (int round = 0; round < test::rounds(60); ++round) {
    CAPTURE(round);
    Random random = test::random_for(round);
    RunGraph graph{static_cast<NodeId>(random.between(2, 10))};
    RunGraph reversed = graph;
    for (NodeId i = 0; i < 2 * graph.nodes; ++i) {
      const auto from = static_cast<NodeId>(random.below(graph.nodes));
      const auto to = static_cast<NodeId>(random.below(graph.nodes));
      graph.arcs.push_back({from, to});
      reversed.arcs.push_back({to, from});
    }
    const std::vector<NodeId> components = strong_components(budget, graph);
    const std::vector<NodeId> before = dominators(budget, graph, kSource);
    const std::vector<NodeId> after = dominators(budget, graph, kSink);
    for (NodeId a = 0; a < graph.nodes; ++a) {
      for (NodeId b = 0; b < graph.nodes; ++b) {
        REQUIRE((components[a] == components[b]) == (reaches(graph, a, b) && reaches(graph, b, a)));
        if (reaches(graph, kSource, b)) {
          REQUIRE(is_above(before, a, b) == !reaches(graph, kSource, b, a));
        }
        if (reaches(reversed, kSink, b)) {
          REQUIRE(is_above(after, a, b) == !reaches(reversed, kSink, b, a));
        }
      }
    }
  }
}

}  // namespace
}  // namespace bobbin::parikh
