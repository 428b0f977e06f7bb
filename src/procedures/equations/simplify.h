// Rules that simplify a system of word equations without a case split.
#pragma once

#include "base/budget.h"
#include "procedures/equations/negation.h"

namespace bobbin::words {

struct EquationSystem {
  Equations equations;
  Rows lengths;  // unknown i is the length of variable i
  // These only help to refute, so one that grows long is dropped.
  std::vector<Negation> negations;

  friend bool operator==(const EquationSystem&, const EquationSystem&) = default;
  template <class H>
  friend H AbslHashValue(H hash, const EquationSystem& system) {
    return H::combine(std::move(hash), system.equations, system.lengths, system.negations);
  }
};

// If the value mentions the variable, the name passes to what is left of it.
struct Substitution {
  Index variable = 0;
  Side value;
};
using Trail = std::vector<Substitution>;  // in the order they were made

void substitute(EquationSystem& system, const Substitution& substitution);

// The system's rows, and that the sides of each equation are equally long.
Rows length_rows(const EquationSystem& system);

// False if the system has no solution. Otherwise its solutions are those of the sorted system left,
// extended by the substitutions added to the trail, each of which eliminates its variable.
bool simplify(Budget& budget, EquationSystem& system, Index variables, Trail& trail);

// How often each variable holds the letter, if the sides are to hold it equally often.
LengthSum count_difference(const Equation& equation, Symbol letter);

// False if some letter cannot occur equally often on both sides of all equations at once.
bool letters_can_balance(Budget& budget, const Equations& equations, Index variables);

}  // namespace bobbin::words
