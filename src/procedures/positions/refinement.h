// Holds a candidate against the relevant facts, and tells arithmetic the instances that it breaks.
#pragma once

#include "procedures/positions/candidate.h"

namespace bobbin::windows {

// What one round of refinement works on.
struct Round {
  Context& context;
  arith::Solver& solver;
  Encoding& encoding;
  CellModel& candidate;
  TermStore& terms = context.terms;
  Views& views = encoding.views();
  Indices indices{context.terms};
};

// These two first choose free letters to suit the facts.
void refine_numerals(Round& round, const std::vector<FactId>& ids);
// The facts are all about one view.
void refine_matches(Round& round, const std::vector<FactId>& ids);

void refine(Round& round, FactId id, const Occurrence& search);
void refine(Round& round, FactId id, const Unfolding& recursion);
// For an agreement that fails; CellModel::exclude_clashes() sees to those that hold.
void refine(Round& round, FactId id, const Agreement& agreement);

// All of the above, choices first.
void refine(Round& round, const std::vector<FactId>& ids);

}  // namespace bobbin::windows
