// A goal, read as word equations with what stands on top of them.
#pragma once

#include "procedures/equations/simplify.h"
#include "term/context.h"

namespace bobbin::words {

struct InLanguage {
  Side subject;
  Term regex;
};

// Constants are letters. A string term that is no concatenation or literal counts as a variable.
struct Problem {
  Terms variables;
  EquationSystem system;
  Equations disequations;
  std::vector<InLanguage> memberships;
  Terms others;       // formulas of which only Z3 makes anything, if anyone does
  bool exact = true;  // the fields before `others` say all that the goal says

  Index size() const { return static_cast<Index>(variables.size()); }
  // Whether lengths are bound by more than the system's rows.
  bool needs_z3() const { return !others.empty(); }
  // Whether anything but the equations cares which letters a variable holds.
  bool constrains_letters() const {
    return !exact || !disequations.empty() || !memberships.empty();
  }
};

// Whether the goal equates a concatenation with something.
bool has_word_equation(TermSpan goal);

Problem read_problem(Context& context, TermSpan goal);

// Unknown i is `unknowns[i]`.
Term to_term(TermStore& terms, const LengthSum& sum, TermSpan unknowns);
Term to_term(TermStore& terms, const Row& row, TermSpan unknowns);
Terms length_terms(TermStore& terms, const Problem& problem);

// What the whole problem says about the lengths of its variables.
Term length_abstraction(Context& context, const Problem& problem);

}  // namespace bobbin::words
