#include "procedures/straightline/colouring.h"

#include <algorithm>

#include "base/graph.h"

namespace bobbin {
namespace {

using Vertex = std::uint32_t;
using Neighbours = std::vector<std::vector<Vertex>>;

bool has_crowded_clique(Budget& budget, const Colouring& problem, const Neighbours& neighbours) {
  std::vector<bool> covered(neighbours.size());
  for (Vertex seed = 0; seed < neighbours.size(); ++seed) {
    if (covered[seed]) continue;
    std::vector<Vertex> clique{seed};
    for (const Vertex candidate : neighbours[seed]) {
      budget.poll(clique.size());
      const bool joins = std::ranges::all_of(clique, [&](Vertex member) {
        return std::ranges::binary_search(neighbours[candidate], member);
      });
      if (joins) clique.push_back(candidate);
    }
    for (const Vertex member : clique) covered[member] = true;
    if (!distinct_representatives(budget, problem.domains, clique)) return true;
  }
  return false;
}

}  // namespace

bool colour(Budget& budget, const Colouring& problem) {
  const std::size_t count = problem.domains.size();
  Neighbours neighbours(count);
  for (const auto& [a, b] : problem.edges) {
    neighbours[a].push_back(b);
    neighbours[b].push_back(a);
  }
  for (std::vector<Vertex>& list : neighbours) std::ranges::sort(list);
  if (has_crowded_clique(budget, problem, neighbours)) return false;

  std::vector<std::size_t> tried(count);
  std::vector<Colour> chosen(count);
  for (std::size_t vertex = 0; vertex < count;) {
    if (tried[vertex] == problem.domains[vertex].size()) {
      if (vertex == 0) return false;
      tried[vertex--] = 0;
      continue;
    }
    budget.poll(1 + neighbours[vertex].size() / 32);
    const Colour next = chosen[vertex] = problem.domains[vertex][tried[vertex]++];
    const bool taken = std::ranges::any_of(
        neighbours[vertex], [&](Vertex other) { return other < vertex && chosen[other] == next; });
    if (!taken && problem.accepts(vertex, next)) ++vertex;
  }
  return true;
}

}  // namespace bobbin
