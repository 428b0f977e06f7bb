#include "parikh/quotient.h"

#include <algorithm>
#include <stdexcept>

#include "automata/graph.h"

namespace bobbin::parikh {
Partition weightless_components(Budget& budget, const RunGraph& graph) {
  RunGraph weightless = graph;
  std::erase_if(weightless.arcs, [](const Arc& arc) { return arc.weight != kZero; });
  return strong_components(budget, weightless);
}

// A weight serves as the effect of an edge, all of which read one letter.
Partition bisimilar_nodes(Context& context, const RunGraph& graph) {
  Automaton automaton;
  automaton.states.resize(graph.nodes);
  for (const NodeId end : {kSource, kSink}) automaton[end].exits = {Effect{end}};
  for (const Arc& arc : graph.arcs) {
    automaton[arc.from].edges.push_back({Range::of('a'), arc.to, Effect{arc.weight}});
  }
  return bisimulation_classes(context, automaton);
}

Quotient::Quotient(Budget& budget, RunGraph& graph, const Partition& blocks)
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
Path Quotient::path_to(Budget& budget, const Adjacency& leaving, NodeId from, ArcId wanted) const {
  Numbering<NodeId> seen;
  seen.number(from);
  Path reached_by{kNone};
  for (std::uint32_t next = 0; next < seen.size(); ++next) {
    for (const ArcId arc : leaving[seen[next]]) {
      budget.poll();
      if (images_[arc] == wanted) {
        Path path;
        for (ArcId at = arc; at != kNone; at = reached_by[seen.number(original_.arcs[at].from)]) {
          path.push_back(at);
        }
        std::ranges::reverse(path);
        return path;
      }
      if (images_[arc] == kNone && seen.number(original_.arcs[arc].to) == reached_by.size()) {
        reached_by.push_back(arc);
      }
    }
  }
  throw std::logic_error("a run of a quotient does not lift");
}

Path Quotient::lift(Budget& budget, const Path& run) const {
  const Adjacency leaving = arcs_at(original_, &Arc::from);
  HashMap<std::pair<NodeId, ArcId>, Path> paths;
  Path lifted;
  lifted.reserve(run.size());
  NodeId at = kSource;
  for (const ArcId arc : run) {
    Path& path = paths[{at, arc}];
    if (path.empty()) path = path_to(budget, leaving, at, arc);
    budget.poll(path.size());
    if (lifted.size() + path.size() > lifted.capacity()) {
      budget.reserve(2 * lifted.size() * sizeof(ArcId));
    }
    lifted.insert(lifted.end(), path.begin(), path.end());
    at = original_.arcs[path.back()].to;
  }
  return lifted;
}

}  // namespace bobbin::parikh
