// The linear constraints on str.to_int in a conjunction, as rows over tracks of digits.
//
// A track is a string of digits. The literals around it become weights: the value of "66" y "4"
// is 660 * 10^|y| + 10 * y + 4.
#pragma once

#include "procedures/numerals/columns.h"
#include "procedures/numerals/languages.h"

namespace bobbin::digits {

// Whether there are words, and each is a non-empty string of digits.
bool holds_numerals_only(const Automaton& language);
// Whether the literal compares a sum that has a str.to_int among several addends.
bool adds_numerals(Term literal);

// An equation with one track on each side is a row too. Leaves out what is too large, and numerals
// that may hold other letters than digits.
struct NumeralSystem {
  NumeralSystem(Context& context, TermSpan goal, NumeralLanguages& languages);

  Terms tracks;
  std::vector<Automaton> automata;  // of the tracks
  std::vector<ColumnRow> rows;      // the exact ones first
  Terms limits;                     // of the rows
};

}  // namespace bobbin::digits
