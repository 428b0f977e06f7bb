// Matching for the local search, on the engine's derivatives. The evaluator has its own, so that no
// fault can both make a witness and approve it.
#pragma once

#include "automata/regex/pool.h"
#include "term/traversal.h"

namespace bobbin::guess {

using regex::Regex;

class Matcher : public regex::Pool {
 public:
  explicit Matcher(Context& owner) : Pool(owner), terms_(owner.terms) {}

  // The regex must be ground.
  Regex read(Term regex);
  Regex derive(Regex regex, Letter letter) { return derivative(regex, {&letter, 1}); }
  bool matches(Regex regex, WordView word) { return derivative(regex, word)->nullable; }
  // str.replace_re, or with `all`, str.replace_re_all.
  Word replace(WordView text, Regex regex, WordView replacement, bool all);

 private:
  TermStore& terms_;
  TermMap<Regex> read_;
};

}  // namespace bobbin::guess
