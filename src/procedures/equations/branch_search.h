// Recompression without a user: the tree of all choices, searched cheapest first.
#pragma once

#include "procedures/equations/branch.h"
#include "procedures/equations/frontier.h"
#include "procedures/equations/part.h"

namespace bobbin::words {

// The lengths of the first variables in the branch's solutions. The parameters are the indices,
// then the lengths of what is left of each variable, then one for each product of two of those,
// which is left unconstrained: so the family may be too large.
Family lengths_in(const Branch& branch);

// It uses only steps that keep every solution, and never prunes a solution for not being minimal,
// so it stays sound whatever else constrains the variables.
class BranchSearch {
 public:
  // `lengths` are rows on the lengths of the root's variables.
  BranchSearch(Context& context, Branch root, Rows lengths);

  // A branch whose equations have no constants, or null once every solution of the root lies in a
  // leaf returned. It returns the same leaf until skip_leaf(). Resumes after TurnOver.
  const Branch* leaf();
  void skip_leaf() { current_.reset(); }

 private:
  bool survives(Branch& branch);
  void split(Branch branch);
  void compress(Branch branch, Pair step);

  Budget& budget_;
  Statistics& statistics_;
  Rows lengths_;
  Frontier<Branch> frontier_;
  std::optional<Branch> current_;
  bool stuck_ = false;  // some branch was left behind, as no step applied to it
};

}  // namespace bobbin::words
