// Strings of bounded length as circuits.
#pragma once

#include "automata/automaton.h"
#include "base/word.h"
#include "procedures/bits/numbers.h"

namespace bobbin::bits {

struct Text {
  Number length;
  std::vector<Number> letters;  // as many as it can have; those past its length are 0
};

Text literal(WordView word);

class Texts {
 public:
  Texts(Budget& budget, Gates& gates) : budget_(budget), gates_(gates), numbers_(gates) {}

  Text variable(std::size_t shortest, std::size_t longest, Range letters);
  Word value(const Text& variable) const;

  Text concat(const Text& a, const Text& b);
  Text substr(const Text& text, const Number& start, const Number& count);
  Text replace(const Text& text, const Text& pattern, const Text& replacement);
  Text from_code(const Number& code);
  Text choose(Bit condition, const Text& then, const Text& otherwise);

  Number to_code(const Text& text);
  Number to_int(const Text& text);
  Number index_of(const Text& text, const Text& pattern, const Number& start);

  Bit equal(const Text& a, const Text& b);
  Bit at_most(const Text& a, const Text& b);
  Bit occurs_at(const Text& text, const Text& pattern, std::size_t position);
  Bit is_suffix(const Text& pattern, const Text& text);
  // The automaton is plain and has no silent edges.
  Bit accepts(const Automaton& automaton, const Text& text);

 private:
  Bit has(const Text& text, std::size_t position);
  Bit within(const Number& letter, Range range);
  // Sets in `letter` the bits of `other`, if the guard holds.
  void merge(std::vector<Bit>& letter, Bit guard, const Number& other);

  Budget& budget_;
  Gates& gates_;
  Numbers numbers_;
};

}  // namespace bobbin::bits
