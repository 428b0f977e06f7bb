// A conjunction on its way to straight-line form.
#pragma once

#include <set>

#include "procedures/straightline/system.h"
#include "term/model.h"
#include "term/traversal.h"

namespace bobbin::split {

struct SplitProblem {
  std::vector<TermPair> equations;
  std::vector<TermPair> set_aside;  // equations that no step applies to
  Terms literals;                   // the other string literals, and the arithmetic
  std::vector<System::Constraint> constraints;
  Images images;

  std::vector<TermPair> solved;  // each variable that is gone, and its value in terms of later ones
  Terms lengths;                 // what the steps so far imply for lengths
  std::set<Term> inverted;       // the images that come from inverting a transducer
  std::set<TermPair> compared;   // equations that the delay search has seen
};

// The variable without a definition that `part` is, or is the reversal of. Otherwise null.
Term free_variable(const SplitProblem& problem, Term part);

SplitProblem make_problem(Context& context, TermSpan goal);

void add_equation(Context& context, SplitProblem& problem, Term left, Term right);
void add_arithmetic(SplitProblem& problem, Term formula);
// A new variable that is the output of `transducer` on `input`.
Term add_image(Context& context, SplitProblem& problem, Term input, Transducer transducer);

// Replaces each term by the one it is paired with, everywhere. No replacement may contain a term
// that is replaced.
void replace(Context& context, SplitProblem& problem, const std::vector<TermPair>& replacements);

// The variables that a term reads, through images too.
TermSet dependencies(const SplitProblem& problem, Term term);

// Its remaining equations become undefining ones.
System to_system(Context& context, const SplitProblem& problem);

// Gives values to the variables that are gone.
void complete(Context& context, const SplitProblem& problem, Model& model);

}  // namespace bobbin::split
