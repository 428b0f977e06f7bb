// Arithmetic in which a string is nothing but its length. From x = y "ab" and y in (aa)* it knows
// that |x| = |y| + 2 and that |y| is even. Every solution of the literals gives a model, so no
// model means no solution, and a model proposes lengths to try.
#pragma once

#include "automata/automaton.h"
#include "backend/solver.h"
#include "term/model.h"
#include "theory/length_facts.h"

namespace bobbin {

class LengthAbstraction {
 public:
  explicit LengthAbstraction(Context& context)
      : context_(context), solver_(context), facts_(context) {}

  // What a literal or an arithmetic formula says of lengths.
  void add(Term literal);
  // The same, and core() will name the literal if it is needed.
  void assume(Term literal);
  // The length is that of some word of the automaton, which has no silent edges.
  void add_lengths_of(const Automaton& automaton, Term length);

  bool check(TermSpan conditions = {});
  // After a check that failed: enough of the literals assumed.
  Terms core();
  // For the model, and for lemmas.
  arith::Solver& solver() { return solver_; }

 private:
  void add_facts_about(Term formula);

  Context& context_;
  arith::Solver solver_;
  LengthFacts facts_;
  Terms assumptions_;
  TermMap<Term> literals_;  // of each assumption
};

// Copies the solver's values for the Bool and Int ones among the variables.
void read_numbers(arith::Solver& solver, TermSpan variables, Model& model);

}  // namespace bobbin
