// Bisimilar nodes are found by splitting blocks until all nodes of a block have the same signature,
// the set of (weight, block) that their arcs lead to (Blom and Orzan 2003). Only nodes with a
// successor that has just moved are signed again, so a long chain costs its length, not its square.
#include "parikh/quotient.h"

#include <algorithm>
#include <numeric>
#include <stdexcept>
#include "base/sort.h"

namespace bobbin::parikh {
namespace {

class Refinement {
 public:
  Refinement(Budget& budget, const Graph& graph)
      : budget_(budget),
        graph_(graph),
        leaving_(graph, &Arc::from),
        entering_(graph, &Arc::to),
        blocks_(graph.nodes, kInner),
        sizes_{1, 1, graph.nodes - 2},
        stale_(graph.nodes) {
    blocks_[kSource] = kSource;
    blocks_[kSink] = kSink;
    std::iota(stale_.begin(), stale_.end(), 0);
  }

  bool stable() const { return stale_.empty(); }
  const Partition& blocks() const { return blocks_; }

  void split() {
    const std::vector<Group> groups = sign();
    // A block's name stays with its unsigned nodes, or if there are none with its largest group.
    for (const Group& group : groups) sizes_[blocks_[group[0]]] -= group.size();
    stale_.clear();
    for (const Group& group : groups) {
      if (std::size_t& size = sizes_[blocks_[group[0]]]; size == 0) {
        size = group.size();
      } else {
        move_to_new_block(group);
      }
    }
    sort_unique(stale_);
  }

 private:
  using Group = std::vector<NodeId>;
  using Signature = std::vector<std::pair<WeightId, NodeId>>;
  static constexpr NodeId kInner = 2;

  // The stale nodes by block and signature, the largest group first.
  std::vector<Group> sign() {
    Numbering<Signature> signatures;
    std::vector<Group> groups;
    Signature signature;
    for (const NodeId node : stale_) {
      budget_.poll(2 + leaving_[node].size());
      signature.assign(1, {kNone, blocks_[node]});
      for (const ArcId arc : leaving_[node]) {
        signature.emplace_back(graph_.arcs[arc].weight, blocks_[graph_.arcs[arc].to]);
      }
      sort_unique(signature);
      const std::uint32_t group = signatures.number(signature);
      groups.resize(signatures.size());
      groups[group].push_back(node);
    }
    std::ranges::stable_sort(groups, std::greater(), &Group::size);
    return groups;
  }

  void move_to_new_block(const Group& group) {
    for (const NodeId node : group) {
      blocks_[node] = static_cast<NodeId>(sizes_.size());
      for (const ArcId arc : entering_[node]) stale_.push_back(graph_.arcs[arc].from);
    }
    sizes_.push_back(group.size());
  }

  Budget& budget_;
  const Graph& graph_;
  Incidence leaving_;
  Incidence entering_;
  Partition blocks_;
  std::vector<std::size_t> sizes_;
  std::vector<NodeId> stale_;
};

}  // namespace

Partition weightless_components(Budget& budget, const Graph& graph) {
  Graph weightless = graph;
  std::erase_if(weightless.arcs, [](const Arc& arc) { return arc.weight != kZero; });
  return strong_components(budget, weightless);
}

Partition bisimilar_nodes(Budget& budget, const Graph& graph) {
  constexpr Steps kEffort = 40;
  const Steps limit = budget.steps() + kEffort * (graph.nodes + graph.arcs.size());
  Refinement refinement(budget, graph);
  while (!refinement.stable() && budget.steps() < limit) refinement.split();
  if (refinement.stable()) return refinement.blocks();
  Partition apart(graph.nodes);
  std::iota(apart.begin(), apart.end(), 0);
  return apart;
}

Quotient::Quotient(Budget& budget, Graph& graph, const Partition& blocks)
    : original_(std::move(graph)) {
  // Numbering in order keeps the source and the sink, which are alone in their blocks.
  std::vector<NodeId> nodes(original_.nodes, kNone);
  NodeId count = 0;
  for (const NodeId block : blocks) {
    if (nodes[block] == kNone) nodes[block] = count++;
  }
  Numbering<Arc> arcs;
  for (const Arc& arc : original_.arcs) {
    budget.poll();
    const Arc image{nodes[blocks[arc.from]], nodes[blocks[arc.to]], arc.weight};
    images_.push_back(image.from == image.to && arc.weight == kZero ? kNone : arcs.number(image));
  }
  graph = {count, arcs.keys()};
}

// The shortest path from `from` that stays in its block at no weight, then takes an arc whose image
// is `wanted`.
Path Quotient::way_to(Budget& budget, const Incidence& leaving, NodeId from, ArcId wanted) const {
  Numbering<NodeId> seen;
  seen.number(from);
  Path reached_by{kNone};
  for (std::uint32_t next = 0; next < seen.size(); ++next) {
    for (const ArcId arc : leaving[seen[next]]) {
      budget.poll();
      if (images_[arc] == wanted) {
        Path way;
        for (ArcId at = arc; at != kNone; at = reached_by[seen.number(original_.arcs[at].from)]) {
          way.push_back(at);
        }
        std::ranges::reverse(way);
        return way;
      }
      if (images_[arc] == kNone && seen.number(original_.arcs[arc].to) == reached_by.size()) {
        reached_by.push_back(arc);
      }
    }
  }
  throw std::logic_error("a run of a quotient does not lift");
}

Path Quotient::lift(Budget& budget, const Path& run) const {
  const Incidence leaving(original_, &Arc::from);
  HashMap<std::pair<NodeId, ArcId>, Path> ways;
  Path lifted;
  lifted.reserve(run.size());
  NodeId at = kSource;
  for (const ArcId arc : run) {
    Path& way = ways[{at, arc}];
    if (way.empty()) way = way_to(budget, leaving, at, arc);
    budget.poll(way.size());
    if (lifted.size() + way.size() > lifted.capacity()) {
      budget.reserve(2 * lifted.size() * sizeof(ArcId));
    }
    lifted.insert(lifted.end(), way.begin(), way.end());
    at = original_.arcs[way.back()].to;
  }
  return lifted;
}

}  // namespace bobbin::parikh
