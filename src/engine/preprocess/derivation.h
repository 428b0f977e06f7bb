// Remembers what each pass of preprocessing did, so that a conflict among its results can be traced
// back to the assertions. The tracing is all done afterwards, and only for that conflict.
#pragma once

#include <vector>

#include "engine/preprocess/passes.h"

namespace bobbin::preprocess {

class Derivation {
 public:
  explicit Derivation(Context& context) : context_(context) {}

  // Takes the assertions, and then what each pass made of the last result. Returns the conjuncts in
  // normal form.
  const Terms& add(Terms formulas, Premises premises);

  // Assertions that cannot all hold if these conjuncts of the last result cannot.
  Terms origins(Terms conjuncts) const;

 private:
  struct Step {
    Terms formulas;  // each in the place of the conjunct that it was made from; new ones come last
    Premises premises;
    Terms conjuncts;
  };

  std::vector<std::size_t> places_of(const Terms& conjuncts, const Step& step) const;
  Terms premises_of(Terms changed, const Step& step) const;

  Context& context_;
  std::vector<Step> steps_;
};

}  // namespace bobbin::preprocess
