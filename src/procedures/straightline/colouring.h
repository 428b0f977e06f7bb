// List colouring of a graph, by backtracking.
#pragma once

#include <functional>
#include <vector>

#include "base/budget.h"

namespace bobbin {

using Colour = std::uint32_t;

struct Colouring {
  std::vector<std::vector<Colour>> domains;
  std::vector<std::pair<std::uint32_t, std::uint32_t>> edges;  // their ends must differ
  // Is told each choice, after those for the earlier vertices, and may turn it down.
  std::function<bool(std::size_t vertex, Colour)> accepts;
};

// Whether a colouring exists. If so, each vertex's last accepted choice is one. A clique with too
// few colours among its members is found by matching, so a pigeonhole problem takes no search.
bool colour(Budget& budget, const Colouring& problem);

}  // namespace bobbin
