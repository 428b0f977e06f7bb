// Pre-images under a replacement that is not a literal.
//
// A deterministic automaton cannot tell two words apart that move its states alike. So guess how
// the filler moves them: the filler then lies in a regular language, and each hole becomes one
// edge.
#pragma once

#include <vector>

#include "automata/automaton.h"

namespace bobbin {

class FillerClasses {
 public:
  // Needs a plain automaton without silent edges. Throws GaveUp if there are too many classes.
  FillerClasses(Context& context, const Automaton& automaton);

  std::size_t size() const { return moves_.size(); }
  // The fillers of one class. Class 0 holds the empty word, and short words come early.
  Automaton fillers(std::size_t index) const;
  // The words with holes that are accepted once such a filler is put in.
  Automaton with_holes(std::size_t index) const;

 private:
  Context& context_;
  Automaton deterministic_;
  std::vector<std::vector<StateId>> moves_;  // where each state goes; past the last if nowhere
  Automaton classes_;                        // a state for each class
};

}  // namespace bobbin
