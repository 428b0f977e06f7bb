// The Boolean and length skeleton of a goal: string atoms are unknowns, tied only to lengths.
#pragma once

#include "backend/solver.h"
#include "theory/length_facts.h"
#include "theory/reduction.h"

namespace bobbin {

class Skeleton {
 public:
  // The literals and arithmetic formulas that make the goal true in one model of the skeleton.
  struct Assignment {
    Terms literals;
    Terms stand_ins;  // that occur in them
  };

  Skeleton(Context& context, Reduction& reduction);

  // Queues a reduced formula that every solution satisfies.
  void add(Term formula) { queue_.push_back(formula); }
  // A constant under which a reduced formula holds.
  Term selector(Term formula);
  // Rules out a set of literals, for good or while `guard` is assumed.
  void exclude(TermSpan literals, Term guard = {});

  bool check(TermSpan assumptions);
  // After an unsatisfiable check: enough of its assumptions.
  Terms core() { return solver_.core(); }
  // After a satisfiable check.
  Assignment assignment(TermSpan goal);
  Value value(Term variable);

 private:
  void add_queued();
  Terms justify(Term formula, bool truth, const TermSet& justified);

  Context& context_;
  Reduction& reduction_;
  arith::Solver solver_;
  LengthFacts facts_;
  Terms queue_;
  TermMap<Term> selectors_;
  TermSet linked_;  // atoms whose length lemmas are there
};

}  // namespace bobbin
