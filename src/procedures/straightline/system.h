// A straight-line system. Its definitions are the structure of its terms, so it holds only what
// stands on top of them.
#pragma once

#include <vector>

#include "procedures/straightline/languages.h"
#include "theory/conjunction.h"

namespace bobbin {

struct System {
  // The subject has a run, whose effects add to the counters.
  struct Constraint {
    Term subject;
    Language language;
  };

  Images images;
  std::vector<Constraint> constraints;
  Terms arithmetic;
  Terms counters;  // of the constraints; each is zero unless a run adds to it
  std::vector<TermPair> disequalities;
  std::vector<TermPair> non_prefixes;  // enforced only as far as the delay search can
  // Equations that define nothing. Only their lengths and languages are enforced.
  std::vector<TermPair> equations;
};

// Sorts literals and arithmetic formulas into a system, leaving out those that it cannot express.
System make_system(Context& context, TermSpan literals, const Images& images);

// Adds a constraint and its counters.
void constrain(Context& context, System& system, System::Constraint constraint);
void constrain(Context& context, System& system, Term subject, Automaton automaton);

}  // namespace bobbin
