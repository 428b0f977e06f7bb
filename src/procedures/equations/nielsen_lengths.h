// The lengths of the solutions that a Nielsen graph describes.
#pragma once

#include "procedures/equations/nielsen_graph.h"
#include "procedures/equations/part.h"

namespace bobbin::words {

// The solutions along a path from the root to a solved node.
Family lengths_along(Budget& budget, const NielsenGraph& graph, const NielsenGraph::Path& path,
                     Index variables);

// The same, with any number of turns round the cycles on the way that lengthen a `wanted` variable.
Family pumped_lengths_along(Budget& budget, const NielsenGraph& graph,
                            const NielsenGraph::Path& path, const std::vector<bool>& wanted);

// A formula that the `lengths` of every solution satisfy, for a complete graph without rows that
// has a solved node. It is exact if no edge puts a variable into another.
Term counted_lengths(Context& context, const NielsenGraph& graph, TermSpan lengths);

}  // namespace bobbin::words
