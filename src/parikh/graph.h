// What is left of a counter automaton without its letters: a graph whose arcs carry vectors.
#pragma once

#include <cstdint>
#include <limits>
#include <vector>

#include "base/graph.h"
#include "base/hash.h"

namespace bobbin::parikh {

using NodeId = std::uint32_t;
using ArcId = std::uint32_t;
using WeightId = std::uint32_t;
using Vector = std::vector<std::int64_t>;
using Path = std::vector<ArcId>;

inline constexpr std::uint32_t kNone = std::numeric_limits<std::uint32_t>::max();
inline constexpr NodeId kSource = 0;  // no arc enters it
inline constexpr NodeId kSink = 1;    // no arc leaves it
inline constexpr WeightId kZero = 0;

// Interned vectors of one dimension. Entries stay below 2^62, so sums and differences of two fit.
class Weights {
 public:
  explicit Weights(std::size_t dimension = 0) : scratch_(dimension) { make(scratch_); }

  // Throws GaveUp if an entry is too large.
  WeightId make(const Vector& vector);
  WeightId add(WeightId a, WeightId b);
  // The reference lasts until the next new weight.
  const Vector& operator[](WeightId weight) const { return vectors_[weight]; }
  std::size_t dimension() const { return scratch_.size(); }

 private:
  Numbering<Vector> vectors_;
  Vector scratch_;
};

// Sets `difference` to a - b.
void subtract(const Vector& a, const Vector& b, Vector& difference);

struct Arc {
  NodeId from = 0;
  NodeId to = 0;
  WeightId weight = kZero;

  friend bool operator==(const Arc&, const Arc&) = default;
  template <class H>
  friend H AbslHashValue(H hash, const Arc& arc) {
    return H::combine(std::move(hash), arc.from, arc.to, arc.weight);
  }
};

// A run is a path from kSource to kSink, and every node lies on one.
struct RunGraph {
  NodeId nodes = 2;
  std::vector<Arc> arcs;
};

// For each node, the arcs that have it at one end, in ascending order.
Adjacency arcs_at(const RunGraph& graph, NodeId Arc::* end);

// For each node, the number of its strongly connected component. Takes any graph.
std::vector<NodeId> strong_components(Budget& budget, const RunGraph& graph);

// For each node, the nearest other node that every path from `root` to it visits, or kNone. The
// root is kSource, or kSink to follow the arcs backwards.
std::vector<NodeId> dominators(Budget& budget, const RunGraph& graph, NodeId root);

}  // namespace bobbin::parikh
