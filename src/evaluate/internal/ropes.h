// Concatenations as trees of parts (Boehm, Atkinson and Plass, "Ropes", 1995).
//
// Parts are shared, so sixty doublings of "ab" are sixty nodes. Such a word cannot be spelled out,
// but it has a length, slices, and a run through a regex: each node is read once from each state.
#pragma once

#include <deque>
#include <optional>
#include <vector>

#include "term/context.h"

namespace bobbin {

struct Rope {
  Integer length;
  std::vector<Rope*> parts;  // two or more, none empty; or none, if the letters are known
  WordView letters;
  Word storage;  // of the letters, unless they live elsewhere
};

class Ropes {
 public:
  explicit Ropes(Context& context) : context_(context) {}

  Rope& leaf(WordView letters);
  Rope& join(std::vector<Rope*> parts);
  // As str.substr.
  Rope& slice(Rope& whole, const Integer& start, const Integer& count);

  // Makes the rope a leaf, in time linear in its length. Throws GaveUp if it is too long.
  WordView spell(Rope& whole);
  // Literals and concatenations, in the rope's own shape.
  Term to_term(Rope& whole);

  // These give nothing where sharing does not save the work. The regex is literal.
  std::optional<bool> equal(Rope& left, Rope& right);
  std::optional<bool> matches(Term regex, Rope& whole);

 private:
  Context& context_;
  std::deque<Rope> nodes_;
};

}  // namespace bobbin
