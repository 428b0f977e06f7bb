// An incremental solver for Booleans, integers and uninterpreted functions, on Z3.
//
// It takes any Bool term. A subterm with a String or Regex child, such as (str.len x) or
// (str.in_re x r), is an unconstrained constant named by that subterm, so Z3 never sees a string.
#pragma once

#include <memory>

#include "term/context.h"

namespace bobbin::arith {

class Solver {
 public:
  // Cheap: Z3 starts only when a check needs it, and all solvers of a thread share one Z3 context.
  explicit Solver(Context& context);
  ~Solver();
  Solver(const Solver&) = delete;
  Solver& operator=(const Solver&) = delete;

  void add(Term formula);
  void push();
  void pop();

  // Whether the formulas added and the assumptions, which may be any formulas, have a model.
  // Z3's work is charged to the budget: throws TurnOver (the solver stays usable, and the
  // check can be repeated), Stopped, or GaveUp if Z3 cannot decide.
  bool check(TermSpan assumptions = {});

  // The model of the last satisfiable check, on any term. It lasts until the next satisfiable one.
  bool truth(Term formula);
  Integer value(Term integer);

  // After an unsatisfiable check: assumptions that are enough for that.
  Terms core();

 private:
  class State;
  std::unique_ptr<State> state_;
};

// Pops what was added during its lifetime, also when a poll throws.
class Scope {
 public:
  explicit Scope(Solver& solver) : solver_(solver) { solver_.push(); }
  ~Scope() { solver_.pop(); }
  Scope(const Scope&) = delete;
  Scope& operator=(const Scope&) = delete;

 private:
  Solver& solver_;
};

}  // namespace bobbin::arith
