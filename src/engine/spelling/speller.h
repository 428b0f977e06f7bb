// Restates formulas on strings of known lengths in arithmetic, with an integer for each letter.
#pragma once

#include "term/context.h"
#include "term/traversal.h"

namespace bobbin {

class Speller {
 public:
  // Takes the letters of every string variable, and the values of those integers that are offsets.
  Speller(Context& context, TermMap<Terms> spellings);

  // Throws GaveUp if some string has no one length, or an operator has no short translation.
  Term spell(Term formula);

 private:
  Terms translate(Term term);
  Terms string(Term term);
  Term of_strings(Term term);
  Term matches(const Terms& letters, Term regex);
  Term value_of_numeral(const Terms& letters);
  Term same(TermSpan a, TermSpan b);
  Term within(Term letter, Range range);
  Integer constant(Term integer);

  Context& context_;
  TermStore& terms_;
  TermMap<Terms> spellings_;  // the letters of a string, or else one term
};

}  // namespace bobbin
