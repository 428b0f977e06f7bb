// Dominators are Semi-NCA (Georgiadis, Tarjan and Werneck 2006).
#include "parikh/graph.h"

#include <algorithm>
#include <numeric>
#include <ranges>

namespace bobbin::parikh {
namespace {

// A forest over preorder numbers that finds the least label on the way to a root.
class Forest {
 public:
  explicit Forest(std::size_t size) : ancestor_(size, kNone), label_(size) {
    std::iota(label_.begin(), label_.end(), 0);
  }

  void link(NodeId node, NodeId parent, NodeId label) {
    ancestor_[node] = parent;
    label_[node] = label;
  }

  NodeId least_label(NodeId node) {
    path_.clear();
    for (NodeId at = node; ancestor_[at] != kNone && ancestor_[ancestor_[at]] != kNone;
         at = ancestor_[at]) {
      path_.push_back(at);
    }
    for (const NodeId at : std::views::reverse(path_)) {
      label_[at] = std::min(label_[at], label_[ancestor_[at]]);
      ancestor_[at] = ancestor_[ancestor_[at]];
    }
    return label_[node];
  }

 private:
  std::vector<NodeId> ancestor_;
  std::vector<NodeId> label_;
  std::vector<NodeId> path_;
};

}  // namespace

WeightId Weights::make(const Vector& vector) {
  constexpr std::int64_t kLimit = std::int64_t{1} << 62U;
  for (const std::int64_t entry : vector) {
    if (entry >= kLimit || entry <= -kLimit)
      throw GaveUp("a path changes a length by 2^62 or more");
  }
  return vectors_.number(vector);
}

WeightId Weights::add(WeightId a, WeightId b) {
  if (a == kZero) return b;
  if (b == kZero) return a;
  std::ranges::transform(vectors_[a], vectors_[b], scratch_.begin(), std::plus());
  return make(scratch_);
}

void subtract(const Vector& a, const Vector& b, Vector& difference) {
  difference.resize(a.size());
  std::ranges::transform(a, b, difference.begin(), std::minus());
}

Adjacency arcs_at(const RunGraph& graph, NodeId Arc::* end) {
  return Adjacency(graph.nodes, [&](auto add) {
    for (ArcId arc = 0; arc < graph.arcs.size(); ++arc) add(graph.arcs[arc].*end, arc);
  });
}

std::vector<NodeId> strong_components(Budget& budget, const RunGraph& graph) {
  return bobbin::strong_components(budget, Adjacency(graph.nodes, [&](auto add) {
                                     for (const Arc& arc : graph.arcs) add(arc.from, arc.to);
                                   }));
}

std::vector<NodeId> dominators(Budget& budget, const RunGraph& graph, NodeId root) {
  const auto tail = root == kSource ? &Arc::from : &Arc::to;
  const auto head = root == kSource ? &Arc::to : &Arc::from;
  budget.poll(graph.nodes + graph.arcs.size());
  const Adjacency leaving = arcs_at(graph, tail);
  std::vector<NodeId> order;  // of a depth-first search
  std::vector<NodeId> number(graph.nodes, kNone);
  std::vector<NodeId> parent(graph.nodes, root);
  for (std::vector<NodeId> stack{root}; !stack.empty();) {
    const NodeId node = stack.back();
    stack.pop_back();
    if (number[node] != kNone) continue;
    number[node] = static_cast<NodeId>(order.size());
    order.push_back(node);
    for (const ArcId arc : leaving[node]) {
      const NodeId to = graph.arcs[arc].*head;
      if (number[to] == kNone) parent[stack.emplace_back(to)] = node;
    }
  }

  const Adjacency entering = arcs_at(graph, head);
  Forest forest(order.size());
  std::vector<NodeId> semi(order.size());
  for (auto i = static_cast<NodeId>(order.size()); i-- > 1;) {
    semi[i] = i;
    for (const ArcId arc : entering[order[i]]) {
      const NodeId from = number[graph.arcs[arc].*tail];
      if (from != kNone) semi[i] = std::min(semi[i], forest.least_label(from));
    }
    forest.link(i, number[parent[order[i]]], semi[i]);
  }

  std::vector<NodeId> dominator(graph.nodes, kNone);
  for (NodeId i = 1; i < order.size(); ++i) {
    NodeId above = parent[order[i]];
    for (; number[above] > semi[i]; above = dominator[above]) budget.poll();
    dominator[order[i]] = above;
  }
  return dominator;
}

}  // namespace bobbin::parikh
