// The runs of a graph as a Presburger formula over how often each arc is used.
#pragma once

#include "backend/solver.h"
#include "parikh/graph.h"

namespace bobbin::parikh {

class Flow {
 public:
  Flow(Context& context, const Weights& weights, RunGraph graph);

  // See Runs for these three.
  Term balance() const;
  Term connectivity() const;
  Terms cuts(arith::Solver& solver) const;

  // One entry of the run's weight.
  Term total(const Weights& weights, std::size_t dimension) const;

  // How often the solver's model uses each arc.
  std::vector<Integer> uses(arith::Solver& solver) const;
  // The run that uses each arc so often. There must be one, and room for it.
  Path euler_path(const std::vector<Integer>& uses) const;

 private:
  // Parallel arcs whose weights are evenly spaced. They share two variables, however many they are.
  struct Ladder {
    Path arcs;
    Term uses;
    Term rungs;  // the sum, over all uses, of the arc's index; null for a single arc
  };

  void add_ladders(const Weights& weights);
  void add_variables();
  Term uses_of(std::span<const ArcId> ladders) const;
  // For each set of nodes: a run that uses an arc inside it also uses one into it. `sets` has a
  // node's set, a number below that of the nodes, or kNone.
  Terms entry_conditions(const std::vector<NodeId>& sets) const;

  Context& context_;
  RunGraph graph_;
  RunGraph outline_;  // one arc for each ladder
  std::vector<Ladder> ladders_;
  std::vector<NodeId> components_;
};

}  // namespace bobbin::parikh
