// The systems that Nielsen's case splits reach from one system, each kept once.
#pragma once

#include <queue>

#include "base/hash.h"
#include "procedures/equations/simplify.h"

namespace bobbin::words {

// Each solution of the root follows some path to a solved node, one without equations, and each
// such path with a solution of that node's rows gives one of the root's equations and rows.
class NielsenGraph {
 public:
  using NodeId = std::uint32_t;
  using EdgeId = std::uint32_t;
  using Path = std::vector<EdgeId>;
  struct Edge {
    NodeId source;
    NodeId target;
    Trail trail;
  };

  // The root is node 0, and has an equation.
  NielsenGraph(Budget& budget, const EquationSystem& root, Index variables);

  bool complete() const { return open_.empty(); }
  // Adds the edges out of the smallest open node. Changes nothing if the turn ends meanwhile.
  void expand();

  NodeId size() const { return systems_.size(); }
  std::size_t symbols() const { return symbols_; }
  bool solved(NodeId node) const { return systems_[node].equations.empty(); }
  const std::vector<Edge>& edges() const { return edges_; }
  const Path& edges_from(NodeId node) const { return nodes_[node].edges; }
  // The path by which the node was first reached.
  Path path_to(NodeId node) const;

  // For each node, the first edge of a shortest path to a solved node: kNoEdge if there is none,
  // and also at a solved node.
  static constexpr EdgeId kNoEdge = ~EdgeId{0};
  std::vector<EdgeId> exits() const;
  // A shortest cycle through the node, or an empty path if there is none nearby.
  Path cycle_at(NodeId node) const;

 private:
  struct Node {
    EdgeId first_reached = kNoEdge;
    std::uint32_t depth = 0;
    Path edges;
  };
  using Rank = std::pair<std::size_t, NodeId>;

  NodeId add(const EquationSystem& system, EdgeId reached, std::uint32_t depth);

  Budget& budget_;
  Index variables_;
  std::size_t longest_negation_ = 0;
  Numbering<EquationSystem> systems_;
  std::vector<Node> nodes_;
  std::vector<Edge> edges_;
  std::priority_queue<Rank, std::vector<Rank>, std::greater<>> open_;
  std::size_t symbols_ = 0;
};

// No variable occurs more than twice, so that the graph without rows is finite.
bool is_quadratic(const Equations& equations, Index variables);

}  // namespace bobbin::words
