// What the memberships and equations of a conjunction say of each string term by itself.
#pragma once

#include <map>

#include "automata/automaton.h"

namespace bobbin::digits {

class NumeralLanguages {
 public:
  NumeralLanguages(Context& context, TermSpan goal);

  // Plain, tidy and without silent edges. It accepts the term's value in every solution.
  const Automaton& of(Term string);

 private:
  void narrow(Term string, const Automaton& language);
  Automaton joined(TermSpan parts);
  void narrow_parts(Term concatenation);

  Context& context_;
  std::map<Term, Automaton> languages_;
};

}  // namespace bobbin::digits
