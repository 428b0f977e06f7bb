// The sums of a few weights, each taken any number of times.
#pragma once

#include "parikh/graph.h"

namespace bobbin::parikh {

class Monoid {
 public:
  Monoid(Budget& budget, const Weights& weights) : budget_(budget), weights_(weights) {}

  void clear() { generators_.clear(); }
  void add(WeightId generator);
  std::size_t size() const { return generators_.size(); }

  // True only if `to` is `from` plus a sum of generators. The search is greedy and may miss one.
  bool leads(WeightId from, WeightId to);

 private:
  Budget& budget_;
  const Weights& weights_;
  std::vector<WeightId> generators_;
  std::vector<WeightId> fitting_;
  Vector gap_;
  Vector rest_;
};

}  // namespace bobbin::parikh
