// Graph tools that know nothing of what the vertices stand for. None recurses.
#pragma once

#include <cstdint>
#include <numeric>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "base/budget.h"

namespace bobbin {

// Union-find over the numbers below a size, with path halving.
class DisjointSets {
 public:
  explicit DisjointSets(std::size_t size) : parents_(size) {
    std::iota(parents_.begin(), parents_.end(), 0);
  }

  std::size_t find(std::size_t member) {
    while (parents_[member] != member) member = parents_[member] = parents_[parents_[member]];
    return member;
  }
  // The representative of `kept` becomes that of the union.
  void unite(std::size_t kept, std::size_t other) { parents_[find(other)] = find(kept); }

 private:
  std::vector<std::size_t> parents_;
};

// A list of numbers for each vertex, such as its successors or its arcs, all in one array.
class Adjacency {
 public:
  // list(add) calls add(vertex, item) for every entry. It is called twice.
  template <class List>
  Adjacency(std::size_t vertices, const List& list) : starts_(vertices + 2) {
    list([&](std::uint32_t vertex, std::uint32_t /*item*/) { ++starts_[vertex + 2]; });
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
    items_.resize(starts_.back());
    list([&](std::uint32_t vertex, std::uint32_t item) { items_[starts_[vertex + 1]++] = item; });
  }

  std::uint32_t size() const { return static_cast<std::uint32_t>(starts_.size() - 2); }
  // In the order in which they were added.
  std::span<const std::uint32_t> operator[](std::uint32_t vertex) const {
    return std::span(items_).subspan(starts_[vertex], starts_[vertex + 1] - starts_[vertex]);
  }

 private:
  std::vector<std::uint32_t> starts_;
  std::vector<std::uint32_t> items_;
};

// The strongly connected component of each vertex, numbered so that no edge leads to a higher one.
std::vector<std::uint32_t> strong_components(Budget& budget, const Adjacency& successors);

// A different item for each chooser, from the list that it names, or nothing if there are too few.
// Choosers that share a list cost little more than one.
std::optional<std::vector<std::uint32_t>> distinct_representatives(
    Budget& budget, const std::vector<std::vector<std::uint32_t>>& lists,
    std::span<const std::uint32_t> list_of_chooser);

// Calls finish(node) on `root` and on all that it depends on, in topological order: inputs(node)
// come before the node, the last of them first. Nodes for which is_finished(node) holds are passed
// over, and finish(node) must make it hold. On a cycle, inputs() sees a node for the second time.
template <class Node, class IsFinished, class Inputs, class Finish>
void inputs_first(Node root, const IsFinished& is_finished, const Inputs& inputs,
                  const Finish& finish) {
  for (std::vector<std::pair<Node, bool>> stack{{root, false}}; !stack.empty();) {
    const auto [node, expanded] = stack.back();
    stack.pop_back();
    if (is_finished(node)) continue;
    if (expanded) {
      finish(node);
    } else {
      stack.emplace_back(node, true);
      for (const Node& input : inputs(node)) stack.emplace_back(input, false);
    }
  }
}

}  // namespace bobbin
