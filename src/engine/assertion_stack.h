// The assertions of a dialogue, each preprocessed once, when it is pushed.
//
// Only steps that later assertions cannot change are taken: rewriting, splitting conjunctions, and
// substituting a variable that its first assertion defines.
#pragma once

#include "term/context.h"
#include "term/model.h"
#include "term/traversal.h"

namespace bobbin {

class AssertionStack {
 public:
  explicit AssertionStack(Context& context) : context_(context) {}

  // Pops and pushes until it holds these.
  void follow(TermSpan assertions);

  // Formulas that the assertions entail, fit for a procedure. What none can take is left out.
  const Terms& conjuncts() const { return conjuncts_; }
  // How many of them come from the first so many assertions.
  std::size_t conjuncts_of(std::size_t assertions) const {
    return assertions < entries_.size() ? entries_[assertions].first_conjunct : conjuncts_.size();
  }
  // The assertions that some of the conjuncts rest on.
  Terms origins(TermSpan conjuncts) const;
  // Gives the substituted variables their values.
  void extend(Model& model) const;

 private:
  struct Entry {
    Term assertion;
    std::size_t first_conjunct;
    std::size_t first_subterm;
    Term defined;  // the variable, if the assertion is a definition
    Term value;
  };

  void push(Term assertion);
  void pop();
  void roll_back(const Entry& entry);
  Term substituted(Term term);
  bool define(Entry& entry, Term variable, Term value);

  Context& context_;
  std::vector<Entry> entries_;
  Terms conjuncts_;
  TermMap<Term> substituted_;  // null for a term that no procedure takes
  Terms subterms_;             // its keys, oldest first
};

}  // namespace bobbin
