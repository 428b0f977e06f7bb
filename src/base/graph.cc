// Components come from one depth-first search (Tarjan, 1972). A vertex is numbered by its height on
// a stack, and lowers that number to the least one that it reaches. One that keeps its own number
// is the first of a component, which consists of it and all above it.
#include "base/graph.h"

#include <algorithm>

namespace bobbin {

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

}  // namespace bobbin
