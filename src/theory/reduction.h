// Reduces the string functions that the straight-line core lacks to those that it has.
//
// Each such term becomes a new variable with an axiom, which matters only while the variable does.
// Where no axiom is exact, it is tightened whenever a candidate shows the gap.
#pragma once

#include <set>

#include "term/context.h"
#include "term/model.h"
#include "term/traversal.h"
#include "theory/axioms.h"

namespace bobbin {

// Whether any subterm would be replaced.
bool needs_reduction(Context& context, TermSpan formulas);

class Reduction {
 public:
  struct StandIn {
    Term term;                   // with its arguments reduced
    Term axiom;                  // the latest, reduced
    Terms lemmas;                // of a replace_all: what holds beside the axiom
    std::set<Integer> bounds;    // of a to_int: the values at which its axiom tells cases apart
    std::set<Integer> compared;  // of a to_int: the bounds that the formulas put on it
    bool unfolded = false;       // of a star, a loop or a replace_all
  };

  Reduction(Context& context, Patterns patterns) : context_(context), patterns_(patterns) {}

  Term reduce(Term formula);
  // The axioms made since the last call. They hold in every solution, given the right stand-ins.
  Terms take_axioms();
  // Null unless `variable` stands in for a term.
  const StandIn* find(Term variable) const;

  // Tightens the axiom if the candidate gives the variable another value than its term. Returns a
  // formula under which the candidate's value comes out right, or null.
  Term refine(Term variable, const Model& candidate);

 private:
  void note_comparison(Term number, Term constant);
  void note_atom(Term atom);
  Term replace(Term term);
  Term unfold(Term variable);
  Term refine_number(Term variable, const Integer& assumed, const Integer& actual);

  Context& context_;
  Patterns patterns_;
  TermMap<Term> reduced_;
  TermMap<Term> variables_;
  std::map<Term, StandIn> stand_ins_;
  std::vector<std::pair<Term, Term>> pending_;  // a variable and its axiom, not yet reduced
  std::vector<std::pair<Term, Term>> pending_lemmas_;
  TermSet noted_;  // atoms that have their lemma
  Terms tightened_;
};

}  // namespace bobbin
