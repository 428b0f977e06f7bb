// Turns a user's assertions into goals for the procedures, and their models back.
#pragma once

#include <memory>
#include <vector>

#include "theory/procedure.h"

namespace bobbin {

// What stands in for "equal arguments give equal results", which takes a formula for each pair of
// calls.
enum class Congruence : std::uint8_t {
  IfFew,  // those formulas, or nothing if they are many
  Apart,  // that all arguments differ; a conflict then proves nothing
  Always,
};

class Preprocessed {
 public:
  // Rewrites, and removes solved variables, regex constants, existential quantifiers,
  // uninterpreted functions and division by zero. Throws GaveUp only if nothing can be kept.
  // The compose strategy gets exactly one goal, with its variables unsolved.
  Preprocessed(Context& context, TermSpan assertions, Congruence congruence = Congruence::IfFew);
  ~Preprocessed();

  // Goals that share no variable, smallest first. If one is unsatisfiable, so are the assertions.
  const std::vector<Terms>& goals() const;
  // Why a model of the goals may not be one of the assertions: the construct that was relaxed.
  // Empty if there is none.
  const std::string& relaxed() const;

  bool lacks_congruences() const;

  // Assertions that cannot all hold if these formulas of the goals cannot.
  Terms origins(Terms conflict) const;
  // Extends the goals' joint model to the assertions' variables and functions.
  void extend(Model& model) const;

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace bobbin
