// If x u = a v, then x is empty or starts with a. If x u = y v, then one of them is empty or starts
// with the other (Levi's lemma). Writing a x for x and cancelling gives a system with a shorter
// solution, and if no variable occurs more than twice, one that is no larger: so the splits run in
// circles, and a graph without a solved node is a refutation (Matiyasevich, 1968).
//
//   x ab = ba x  --[x := b x]-->  x ab = ab x  --[x := a x]-->  x ab = ba x
//                                      `--[x := empty]--> solved
#include "procedures/equations/nielsen_graph.h"

#include <algorithm>
#include <limits>

namespace bobbin::words {
namespace {

// Symbols by which a negation may outgrow the longest of the root. The limit keeps a graph finite.
constexpr std::size_t kNegationGrowth = 2;

void add_cases(Symbol variable, Symbol other, End end, Trail& cases) {
  if (!is_variable(variable)) return;
  cases.push_back({variable_of(variable), {}});
  cases.push_back(
      {variable_of(variable), end == End::Front ? Side{other, variable} : Side{variable, other}});
}

// Splits where there are fewest cases, and among those in the shortest equation. A negated
// suffix stays short only if the splits are at the back.
Trail cases_of(const EquationSystem& system) {
  const End first_end =
      std::ranges::count(system.negations, Negation::Of::Suffix, &Negation::relation) == 0
          ? End::Front
          : End::Back;
  Trail cases;
  std::pair<bool, std::size_t> best{true, std::numeric_limits<std::size_t>::max()};
  for (const Equation& equation : system.equations) {
    const auto& [left, right] = equation.sides;
    if (left.empty() || right.empty()) {
      const Symbol first = left.empty() ? right[0] : left[0];
      return is_variable(first) ? Trail{{variable_of(first), {}}} : Trail{};
    }
    for (const End end : {first_end, opposite(first_end)}) {
      const Symbol a = at_end(left, end);
      const Symbol b = at_end(right, end);
      const std::pair cost{is_variable(a) && is_variable(b), equation.size()};
      if (cost >= best) continue;
      best = cost;
      cases.clear();
      add_cases(a, b, end, cases);
      add_cases(b, a, end, cases);
    }
  }
  return cases;
}

}  // namespace

NielsenGraph::NielsenGraph(Budget& budget, const EquationSystem& root, Index variables)
    : budget_(budget), variables_(variables) {
  for (const Negation& negation : root.negations)
    longest_negation_ = std::max(longest_negation_, negation.pair.size() + kNegationGrowth);
  add(root, kNoEdge, 0);
}

NielsenGraph::NodeId NielsenGraph::add(const EquationSystem& system, EdgeId reached,
                                       std::uint32_t depth) {
  const NodeId node = systems_.number(system);
  if (node < nodes_.size()) return node;
  nodes_.push_back({reached, depth, {}});
  // A variable is further from solved than a letter, and depth keeps the search fair.
  constexpr std::size_t kVariableWeight = 4;
  std::size_t weight = depth / 2;
  for_each_symbol(system.equations,
                  [&](Symbol symbol) { weight += is_variable(symbol) ? kVariableWeight : 1; });
  if (!system.equations.empty()) open_.emplace(weight, node);
  constexpr std::size_t kOverhead = 32;
  symbols_ += total_size(system.equations) +
              (kOverhead * (1 + system.equations.size() + system.lengths.size()));
  return node;
}

void NielsenGraph::expand() {
  const NodeId node = open_.top().second;
  std::vector<std::pair<EquationSystem, Trail>> children;
  for (Substitution& substitution : cases_of(systems_[node])) {
    EquationSystem child = systems_[node];
    budget_.poll(10 + (total_size(child.equations) / 8));
    substitute(child, substitution);
    Trail trail{std::move(substitution)};
    if (simplify(budget_, child, variables_, trail)) {
      std::erase_if(child.negations,
                    [&](const Negation& each) { return each.pair.size() > longest_negation_; });
      children.emplace_back(std::move(child), std::move(trail));
    }
  }
  open_.pop();
  for (auto& [child, trail] : children) {
    const auto edge = static_cast<EdgeId>(edges_.size());
    const NodeId target = add(child, edge, nodes_[node].depth + 1);
    edges_.push_back({node, target, std::move(trail)});
    nodes_[node].edges.push_back(edge);
  }
}

NielsenGraph::Path NielsenGraph::path_to(NodeId node) const {
  Path path;
  for (; node != 0; node = edges_[path.back()].source) path.push_back(nodes_[node].first_reached);
  std::ranges::reverse(path);
  return path;
}

std::vector<NielsenGraph::EdgeId> NielsenGraph::exits() const {
  budget_.poll(edges_.size());
  std::vector<Path> incoming(size());
  for (EdgeId edge = 0; edge < edges_.size(); ++edge) incoming[edges_[edge].target].push_back(edge);
  std::vector<EdgeId> exits(size(), kNoEdge);
  std::vector<NodeId> queue;
  for (NodeId node = 0; node < size(); ++node) {
    if (solved(node)) queue.push_back(node);
  }
  for (std::size_t next = 0; next < queue.size(); ++next) {
    for (const EdgeId edge : incoming[queue[next]]) {
      const NodeId source = edges_[edge].source;
      if (exits[source] != kNoEdge) continue;
      exits[source] = edge;
      queue.push_back(source);
    }
  }
  return exits;
}

NielsenGraph::Path NielsenGraph::cycle_at(NodeId node) const {
  constexpr std::size_t kNearby = 256;
  HashMap<NodeId, EdgeId> reached;
  std::vector<NodeId> queue{node};
  for (std::size_t next = 0; next < std::min(queue.size(), kNearby); ++next) {
    budget_.poll(2);
    for (const EdgeId edge : edges_from(queue[next])) {
      const NodeId target = edges_[edge].target;
      if (!reached.try_emplace(target, edge).second) continue;
      queue.push_back(target);
      if (target != node) continue;
      Path cycle{edge};
      while (edges_[cycle.back()].source != node) {
        cycle.push_back(reached.at(edges_[cycle.back()].source));
      }
      std::ranges::reverse(cycle);
      return cycle;
    }
  }
  return {};
}

bool is_quadratic(const Equations& equations, Index variables) {
  std::vector<std::size_t> counts(variables, 0);
  for_each_symbol(equations, [&](Symbol symbol) {
    if (is_variable(symbol)) ++counts[variable_of(symbol)];
  });
  return std::ranges::all_of(counts, [](std::size_t count) { return count <= 2; });
}

}  // namespace bobbin::words
