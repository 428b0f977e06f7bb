// The meaning of every operator, computed plainly. It judges each witness, so it shares no
// automata code with the engine.
#pragma once

#include <memory>

#include "term/context.h"
#include "term/model.h"

namespace bobbin {

// Throws GaveUp if a value is too large to build or a quantifier cannot be decided. An Exists is
// true if its body is under the model's values for the bound variables. Otherwise it is decided
// only if it binds one Boolean, or one integer that occurs linearly.
Value evaluate(Context& context, const Model& model, Term term);

// Whether every formula is true. False, too, where evaluate() would give up.
bool satisfies(Context& context, const Model& model, TermSpan formulas);

Term to_term(TermStore& terms, const Value& value);

// Evaluates several terms, each shared subterm once. The model must outlive it, and may gain
// values only for what no term has used yet.
class Evaluation {
 public:
  Evaluation(Context& context, const Model& model);
  ~Evaluation();

  Value operator()(Term term);
  // Once a long word (term/model.h) has been read, these two give one in turn for a string that is
  // too long for a search to spell out, or too long to print.
  Value compressed(Term term);
  Value printable(Term term);

 private:
  class State;
  std::unique_ptr<State> state_;
};

}  // namespace bobbin
