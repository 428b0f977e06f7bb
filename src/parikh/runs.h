// The accepting runs of a counter automaton, as a Presburger formula linear in its size.
#pragma once

#include <memory>

#include "automata/automaton.h"
#include "backend/solver.h"

namespace bobbin {

class Runs {
 public:
  // The automaton is tidy and not empty, and need not outlive this. Before encoding, letters are
  // erased, equivalent states joined, and states and redundant edges eliminated.
  Runs(Context& context, const Automaton& automaton);
  ~Runs();
  Runs(Runs&&) noexcept;
  Runs& operator=(Runs&&) noexcept;

  // Flow, start and end. Its solutions are a run plus cycles that may be detached from it.
  Term flow() const;
  // With flow(), the solutions are exactly the runs: each state used has a distance from the start.
  Term connectivity() const;
  // The lazy alternative: formulas that every run satisfies and the solver's model breaks. None
  // if the model is a run.
  Terms cuts(arith::Solver& solver) const;

  // What a run adds to the counter, as a linear term.
  Term total(Term counter) const;

  // The word of an Euler path through the solver's model, which must be a run. Linear in the word.
  Word word(arith::Solver& solver) const;

 private:
  struct Encoding;
  std::unique_ptr<Encoding> encoding_;
};

}  // namespace bobbin
