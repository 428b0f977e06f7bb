// What arithmetic alone can know of lengths, codes and positions.
#pragma once

#include "term/context.h"
#include "term/traversal.h"

namespace bobbin {

// The length of `string` in terms of its arguments, or null if it depends on their letters.
Term exact_length(Context& context, Term string);

// What a string literal says of lengths, as far as that is cheap to tell. Any other formula is
// returned as it is.
Term implied_by(Context& context, Term literal);

// Gathers valid facts about the integers that formulas take from strings, each once.
class LengthFacts {
 public:
  explicit LengthFacts(Context& context) : context_(context) {}

  // New facts about the arithmetic in `term`, and in those facts. It does not enter string atoms.
  Terms about(Term term);

  // The Length, ToCode and IndexOf terms met so far.
  const Terms& measures() const { return measures_; }

 private:
  Term fact_about(Term measure);

  Context& context_;
  TermSet seen_;
  Terms measures_;
};

}  // namespace bobbin
