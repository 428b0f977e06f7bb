#include "base/graph.h"

#include <algorithm>

#include "base/hash.h"

namespace bobbin {

// Components come from one depth-first search (Tarjan, 1972). A vertex is numbered by its height on
// a stack, and lowers that number to the least one that it reaches. One that keeps its own number
// is the first of a component, which consists of it and all above it.
std::vector<std::uint32_t> strong_components(Budget& budget, const Adjacency& successors) {
  constexpr std::uint32_t kFinished = ~std::uint32_t{0};
  struct Frame {
    std::uint32_t vertex;
    std::uint32_t height;
    std::size_t next = 0;  // among its successors
  };
  std::vector<std::uint32_t> components(successors.size());
  std::vector<std::uint32_t> lowest(successors.size());  // zero until the vertex is entered
  std::vector<std::uint32_t> stack;
  std::vector<Frame> path;
  const auto enter = [&](std::uint32_t vertex) {
    budget.poll(1 + successors[vertex].size());
    stack.push_back(vertex);
    path.push_back({vertex, lowest[vertex] = static_cast<std::uint32_t>(stack.size())});
  };
  for (std::uint32_t root = 0, count = 0; root < successors.size(); ++root) {
    if (lowest[root] == 0) enter(root);
    while (!path.empty()) {
      auto& [vertex, height, next] = path.back();
      if (next == successors[vertex].size()) {
        const bool first = lowest[vertex] == height;
        for (; first && stack.size() >= height; stack.pop_back()) {
          components[stack.back()] = count;
          lowest[stack.back()] = kFinished;
        }
        if (first) ++count;
        path.pop_back();
      } else if (const std::uint32_t target = successors[vertex][next]; lowest[target] == 0) {
        enter(target);
      } else {
        lowest[vertex] = std::min(lowest[vertex], lowest[target]);
        ++next;
      }
    }
  }
  return components;
}

// A bipartite matching, by one augmenting path for each chooser. An item once taken stays taken, so
// each list is read only once in search of a free one.
std::optional<std::vector<std::uint32_t>> distinct_representatives(
    Budget& budget, const std::vector<std::vector<std::uint32_t>>& lists,
    std::span<const std::uint32_t> list_of_chooser) {
  std::vector<std::uint32_t> chosen(list_of_chooser.size());
  std::vector<std::size_t> taken(lists.size());  // so many at the front of each list
  HashMap<std::uint32_t, std::uint32_t> owners;
  const auto free_item = [&](std::uint32_t list) {
    while (taken[list] < lists[list].size() && owners.contains(lists[list][taken[list]])) {
      budget.poll();
      ++taken[list];
    }
    return taken[list] < lists[list].size() ? &lists[list][taken[list]] : nullptr;
  };
  struct Visit {
    std::uint32_t chooser;
    std::size_t from;  // the visit that wants this chooser's item
  };
  for (std::uint32_t start = 0; start < chosen.size(); ++start) {
    std::vector<Visit> queue{{start, 0}};
    HashSet<std::uint32_t> reached{list_of_chooser[start]};
    std::size_t next = 0;
    while (free_item(list_of_chooser[queue[next].chooser]) == nullptr) {
      for (const std::uint32_t item : lists[list_of_chooser[queue[next].chooser]]) {
        budget.poll();
        const std::uint32_t owner = owners.at(item);
        if (reached.insert(list_of_chooser[owner]).second) queue.push_back({owner, next});
      }
      if (++next == queue.size()) return std::nullopt;
    }
    for (std::uint32_t item = *free_item(list_of_chooser[queue[next].chooser]);;
         next = queue[next].from) {
      owners[item] = queue[next].chooser;
      std::swap(chosen[queue[next].chooser], item);
      if (next == 0) break;
    }
  }
  return chosen;
}

}  // namespace bobbin
