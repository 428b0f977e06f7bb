// Components are Kosaraju's; dominators are Semi-NCA (Georgiadis, Tarjan and Werneck 2006).
#include "parikh/graph.h"

#include <algorithm>
#include <numeric>
#include <ranges>

namespace bobbin::parikh {
namespace {

// A depth-first search from `tail` ends to `head` ends, which can go on from further roots.
class Search {
 public:
  Search(Budget& budget, const Graph& graph, NodeId Arc::* tail, NodeId Arc::* head)
      : parent(graph.nodes, kNone), graph_(graph), leaving_(graph, tail), head_(head) {
    budget.poll(graph.nodes + graph.arcs.size());
  }

  void visit(NodeId root) {
    if (parent[root] != kNone) return;
    enter(root, root);
    while (!stack_.empty()) {
      auto& [node, next] = stack_.back();
      if (next == leaving_[node].size()) {
        postorder.push_back(node);
        stack_.pop_back();
      } else if (const NodeId to = graph_.arcs[leaving_[node][next++]].*head_;
                 parent[to] == kNone) {
        enter(to, node);
      }
    }
  }

  std::vector<NodeId> parent;
  std::vector<NodeId> preorder;
  std::vector<NodeId> postorder;

 private:
  void enter(NodeId node, NodeId from) {
    parent[node] = from;
    preorder.push_back(node);
    stack_.emplace_back(node, 0);
  }

  const Graph& graph_;
  Incidence leaving_;
  NodeId Arc::* head_;
  std::vector<std::pair<NodeId, std::size_t>> stack_;
};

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
    way_.clear();
    for (NodeId at = node; ancestor_[at] != kNone && ancestor_[ancestor_[at]] != kNone;
         at = ancestor_[at]) {
      way_.push_back(at);
    }
    for (const NodeId at : std::views::reverse(way_)) {
      label_[at] = std::min(label_[at], label_[ancestor_[at]]);
      ancestor_[at] = ancestor_[ancestor_[at]];
    }
    return label_[node];
  }

 private:
  std::vector<NodeId> ancestor_;
  std::vector<NodeId> label_;
  std::vector<NodeId> way_;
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

Incidence::Incidence(const Graph& graph, NodeId Arc::* end)
    : starts_(graph.nodes + 1), arcs_(graph.arcs.size()) {
  for (const Arc& arc : graph.arcs) ++starts_[arc.*end];
  std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
  for (auto arc = static_cast<ArcId>(arcs_.size()); arc-- > 0;) {
    arcs_[--starts_[graph.arcs[arc].*end]] = arc;
  }
}

std::vector<NodeId> strong_components(Budget& budget, const Graph& graph) {
  Search forwards(budget, graph, &Arc::from, &Arc::to);
  for (NodeId node = 0; node < graph.nodes; ++node) forwards.visit(node);
  Search backwards(budget, graph, &Arc::to, &Arc::from);
  for (const NodeId node : std::views::reverse(forwards.postorder)) backwards.visit(node);
  std::vector<NodeId> root = backwards.parent;
  for (const NodeId node : backwards.preorder) root[node] = root[root[node]];
  return root;
}

std::vector<NodeId> dominators(Budget& budget, const Graph& graph, NodeId root) {
  const auto tail = root == kSource ? &Arc::from : &Arc::to;
  const auto head = root == kSource ? &Arc::to : &Arc::from;
  Search search(budget, graph, tail, head);
  search.visit(root);
  const std::vector<NodeId>& order = search.preorder;
  std::vector<NodeId> number(graph.nodes, kNone);
  for (NodeId i = 0; i < order.size(); ++i) number[order[i]] = i;

  const Incidence entering(graph, head);
  Forest forest(order.size());
  std::vector<NodeId> semi(order.size());
  for (auto i = static_cast<NodeId>(order.size()); i-- > 1;) {
    semi[i] = i;
    for (const ArcId arc : entering[order[i]]) {
      const NodeId from = number[graph.arcs[arc].*tail];
      if (from != kNone) semi[i] = std::min(semi[i], forest.least_label(from));
    }
    forest.link(i, number[search.parent[order[i]]], semi[i]);
  }

  std::vector<NodeId> dominator(graph.nodes, kNone);
  for (NodeId i = 1; i < order.size(); ++i) {
    NodeId above = search.parent[order[i]];
    for (; number[above] > semi[i]; above = dominator[above]) budget.poll();
    dominator[order[i]] = above;
  }
  return dominator;
}

}  // namespace bobbin::parikh
