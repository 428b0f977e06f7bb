// State elimination (Brzozowski and McCluskey 1963) where the order of steps does not matter.
//
// A node without loops is bypassed: each arc in is joined to each arc out. That alone would pile up
// parallel arcs, but weights commute. If every run through an arc also visits a node with a loop of
// weight w, a parallel arc that weighs w more adds nothing. In the automaton that deletes a pattern
// of 800 letters, giving up a match after k letters is a cycle that reads k and writes k, which is
// k turns of the loop on any other letter. Two loops are left: (1, 1) and (800, 0).
//
// A bypass that adds arcs often pays later, so such bypasses are tried too, cheapest first. Every
// arc records when it came and went, and the result is the graph at its smallest.
#include "parikh/elimination.h"

#include <algorithm>
#include <queue>

#include "parikh/monoid.h"

namespace bobbin::parikh {
namespace {

using LinkId = std::uint32_t;
using BundleId = std::uint32_t;

// These bound the search for a reason to drop one arc.
constexpr std::size_t kMostRivals = 12;
constexpr std::size_t kMostLoops = 12;
constexpr int kMostDominators = 6;

class Eliminator {
 public:
  Eliminator(Budget& budget, Weights& weights, const RunGraph& graph,
             std::vector<Shortcut>& shortcuts)
      : budget_(budget),
        weights_(weights),
        shortcuts_(shortcuts),
        monoid_(budget, weights),
        nodes_(graph.nodes),
        size_(graph.nodes) {
    for (ArcId arc = 0; arc < graph.arcs.size(); ++arc) {
      budget_.poll();
      const auto [from, to, weight] = graph.arcs[arc];
      keep(bundle_between(from, to), weight, {arc});
    }
    tick();
  }

  void run() {
    constexpr Steps kStepsPerArc = 1000;  // well below what an arc costs in Z3
    constexpr Steps kMostSteps = 5'000'000;
    while (shrinks_much(0)) {
    }
    const Steps limit = budget_.steps() + std::min(kStepsPerArc * size_, kMostSteps);
    for (std::uint64_t growth = 1; blocked_ && budget_.steps() < limit && !hopeless();) {
      if (!shrinks_much(growth, limit)) growth *= 3;
    }
    shrinks_much(0);
  }

  // The smallest graph so far, and the shortcut of each of its arcs.
  RunGraph smallest(std::vector<std::uint32_t>& shortcuts) const {
    Numbering<NodeId> nodes;
    nodes.number(kSource);
    nodes.number(kSink);
    RunGraph graph;
    for (LinkId id = 0; id < links_.size(); ++id) {
      const Link& link = links_[id];
      if (link.came > best_time_ || link.went <= best_time_) continue;
      const Bundle& bundle = bundles_[link.bundle];
      graph.arcs.push_back({nodes.number(bundle.from), nodes.number(bundle.to), link.weight});
      shortcuts.push_back(id);
    }
    graph.nodes = nodes.size();
    return graph;
  }

 private:
  // An arc of the changing graph. It has the id of its shortcut.
  struct Link {
    BundleId bundle;
    WeightId weight;
    std::uint32_t came;
    std::uint32_t went = kNone;
  };
  // The arcs from one node to another.
  struct Bundle {
    NodeId from;
    NodeId to;
    std::vector<LinkId> links;
  };
  struct Node {
    std::vector<BundleId> entering;  // some may be empty; none is `loops`
    std::vector<BundleId> leaving;
    BundleId loops = kNone;
    std::uint64_t arcs_in = 0;
    std::uint64_t arcs_out = 0;
    NodeId before = kNone;  // the nearest nodes with loops that every run through this one visits
    NodeId after = kNone;
  };

  bool hopeless() const { return size_ > 3 * best_size_ + 300; }

  // Marks a moment at which the graph has the right runs.
  void tick() {
    if (size_ <= best_size_) {
      best_size_ = size_;
      best_time_ = time_;
    }
    ++time_;
  }

  BundleId bundle_between(NodeId from, NodeId to) {
    const auto [entry, added] = bundle_ids_.try_emplace({from, to}, bundles_.size());
    if (!added) return entry->second;
    bundles_.push_back({from, to});
    if (from == to) return nodes_[from].loops = entry->second;
    nodes_[from].leaving.push_back(entry->second);
    nodes_[to].entering.push_back(entry->second);
    return entry->second;
  }

  void count(const Bundle& bundle, int change) {
    size_ += change;
    if (bundle.from == bundle.to) return;
    nodes_[bundle.from].arcs_out += change;
    nodes_[bundle.to].arcs_in += change;
  }

  void keep(BundleId bundle, WeightId weight, Shortcut shortcut) {
    bundles_[bundle].links.push_back(static_cast<LinkId>(links_.size()));
    links_.push_back({bundle, weight, time_});
    shortcuts_.push_back(shortcut);
    present_.emplace(bundle, weight);
    count(bundles_[bundle], 1);
  }

  // The caller takes the link out of its bundle.
  void retire(LinkId id) {
    Link& link = links_[id];
    link.went = time_;
    present_.erase({link.bundle, link.weight});
    count(bundles_[link.bundle], -1);
  }

  bool has_loops(NodeId node) const {
    return nodes_[node].loops != kNone && !bundles_[nodes_[node].loops].links.empty();
  }

  // Makes monoid_ the sums of the loops, other than `except`, that every run through the bundle
  // can take.
  void gather_loops(const Bundle& bundle, LinkId except = kNone) {
    monoid_.clear();
    for (auto [node, next] : {std::pair(bundle.from, &Node::before), {bundle.to, &Node::after}}) {
      for (int i = 0; i < kMostDominators && node != kNone; ++i, node = nodes_[node].*next) {
        if (nodes_[node].loops == kNone) continue;
        for (const LinkId loop : bundles_[nodes_[node].loops].links) {
          if (monoid_.size() == kMostLoops) return;
          if (loop != except && links_[loop].went == kNone) monoid_.add(links_[loop].weight);
        }
      }
    }
  }

  // Whether the gathered loops, with at most one parallel arc, make up the weight.
  bool redundant(const Bundle& bundle, WeightId weight) {
    if (bundle.from == bundle.to) return monoid_.leads(kZero, weight);
    if (monoid_.size() == 0) return false;
    const auto rivals = std::span(bundle.links).first(std::min(bundle.links.size(), kMostRivals));
    return std::ranges::any_of(rivals, [&](LinkId id) {
      const Link& rival = links_[id];
      return rival.weight != weight && rival.went == kNone && monoid_.leads(rival.weight, weight);
    });
  }

  void prune(Bundle& bundle) {
    const bool loops = bundle.from == bundle.to;
    if (bundle.links.size() < (loops ? 1 : 2)) return;
    // Short paths are the likeliest to make others redundant.
    std::ranges::sort(bundle.links, {},
                      [&](LinkId id) { return std::pair(shortcuts_[id].length, id); });
    if (!loops) gather_loops(bundle);
    for (std::size_t i = bundle.links.size(); i-- > 0;) {
      budget_.poll();
      const LinkId id = bundle.links[i];
      if (loops) gather_loops(bundle, id);
      if (redundant(bundle, links_[id].weight)) retire(id);
    }
    std::erase_if(bundle.links, [&](LinkId id) { return links_[id].went != kNone; });
  }

  void join(const Bundle& in, const Bundle& out) {
    const BundleId id = bundle_between(in.from, out.to);
    Bundle& bundle = bundles_[id];
    const std::size_t before = bundle.links.size();
    gather_loops(bundle);
    for (const LinkId first : in.links) {
      for (const LinkId second : out.links) {
        budget_.poll(2 + weights_.dimension() / 8);
        const WeightId weight = weights_.add(links_[first].weight, links_[second].weight);
        if (present_.contains({id, weight}) || redundant(bundle, weight)) continue;
        constexpr std::uint64_t kLongest = std::uint64_t{1} << 62U;
        const std::uint64_t length = shortcuts_[first].length + shortcuts_[second].length;
        keep(id, weight, {first, second, std::min(length, kLongest)});
      }
    }
    if (bundle.links.size() > before && before <= kMostRivals) prune(bundle);
  }

  // Takes the non-empty bundles out of the graph.
  std::vector<Bundle> detach(std::vector<BundleId>& ids) {
    std::vector<Bundle> detached;
    for (const BundleId id : std::exchange(ids, {})) {
      Bundle& bundle = bundles_[id];
      if (bundle.links.empty()) continue;
      for (const LinkId link : bundle.links) retire(link);
      bundle_ids_.erase({bundle.from, bundle.to});
      detached.push_back({bundle.from, bundle.to, std::exchange(bundle.links, {})});
    }
    return detached;
  }

  void bypass(NodeId node) {
    const std::vector<Bundle> entering = detach(nodes_[node].entering);
    const std::vector<Bundle> leaving = detach(nodes_[node].leaving);
    for (const Bundle& in : entering) {
      for (const Bundle& out : leaving) join(in, out);
    }
    --size_;
    tick();
    for (const Bundle& in : entering) enqueue(in.from);
    for (const Bundle& out : leaving) enqueue(out.to);
  }

  // Zero for the source, the sink and nodes that are gone.
  std::uint64_t cost(NodeId node) const { return nodes_[node].arcs_in * nodes_[node].arcs_out; }

  void enqueue(NodeId node) {
    if (cost(node) != 0 && !has_loops(node)) queue_.emplace(cost(node), node);
  }

  void find_dominating_loops() {
    RunGraph graph{static_cast<NodeId>(nodes_.size())};
    for (const Bundle& bundle : bundles_) {
      if (!bundle.links.empty()) graph.arcs.push_back({bundle.from, bundle.to});
    }
    for (const auto& [root, field] : {std::pair(kSource, &Node::before), {kSink, &Node::after}}) {
      std::vector<NodeId> above = dominators(budget_, graph, root);
      for (NodeId node = 0; node < graph.nodes; ++node) {
        NodeId top = above[node];
        while (top != kNone && !has_loops(top)) top = above[top];
        for (NodeId at = node; at != top;) at = std::exchange(above[at], top);
        nodes_[node].*field = top;
      }
    }
  }

  // Prunes every bundle, then bypasses the nodes that add at most `growth` arcs each.
  bool shrinks_much(std::uint64_t growth, Steps limit = kUnlimited) {
    const std::uint64_t before = size_;
    find_dominating_loops();
    for (Bundle& bundle : bundles_) prune(bundle);
    tick();
    for (NodeId node = 0; node < nodes_.size(); ++node) enqueue(node);
    blocked_ = false;
    while (!queue_.empty()) {
      budget_.poll();
      const auto [queued_cost, node] = queue_.top();
      queue_.pop();
      if (queued_cost != cost(node) || has_loops(node)) continue;
      if (queued_cost > nodes_[node].arcs_in + nodes_[node].arcs_out + growth ||
          budget_.steps() > limit || hopeless()) {
        blocked_ = true;
      } else {
        bypass(node);
      }
    }
    return size_ * 8 < before * 7;
  }

  using Candidate = std::pair<std::uint64_t, NodeId>;

  Budget& budget_;
  Weights& weights_;
  std::vector<Shortcut>& shortcuts_;
  Monoid monoid_;
  std::vector<Node> nodes_;
  std::vector<Bundle> bundles_;
  std::vector<Link> links_;
  HashMap<std::pair<NodeId, NodeId>, BundleId> bundle_ids_;
  HashSet<std::pair<BundleId, WeightId>> present_;
  std::priority_queue<Candidate, std::vector<Candidate>, std::greater<>> queue_;
  bool blocked_ = false;  // the last round left a node that a dearer one could bypass
  std::uint64_t size_;    // nodes and arcs
  std::uint64_t best_size_ = kNone;
  std::uint32_t time_ = 0;
  std::uint32_t best_time_ = 0;
};

}  // namespace

Elimination::Elimination(Budget& budget, Weights& weights, RunGraph& graph) {
  Eliminator eliminator(budget, weights, graph, shortcuts_);
  eliminator.run();
  graph = eliminator.smallest(arcs_);
}

Path Elimination::lift(Budget& budget, const Path& run) const {
  Path lifted;
  std::vector<std::uint32_t> pending;
  for (const ArcId arc : run) {
    pending.push_back(arcs_[arc]);
    while (!pending.empty()) {
      budget.poll();
      const Shortcut& shortcut = shortcuts_[pending.back()];
      pending.pop_back();
      if (shortcut.second == kNone) {
        lifted.push_back(shortcut.first);
      } else {
        pending.push_back(shortcut.second);
        pending.push_back(shortcut.first);
      }
    }
  }
  return lifted;
}

}  // namespace bobbin::parikh
