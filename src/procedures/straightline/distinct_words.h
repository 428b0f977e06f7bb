// Many disequalities at once, as graph colouring.
//
// A source with a plain automaton may take any of its words (of the same length, if that matters)
// without disturbing anything but the disequalities. One that must differ from d variables needs
// only d + 1 words to choose from, so the choice is finite: nine distinct words in (a|b)^3 are
// refuted by counting, with no product of automata.
#pragma once

#include <optional>
#include <vector>

#include "procedures/straightline/system.h"
#include "term/model.h"

namespace bobbin {

struct FreeWord {
  Term variable;
  const Automaton* language;
  bool length_fixed;
  std::size_t source;
};

// Some sources have too few words for their disequalities.
struct Shortage {
  std::vector<std::size_t> sources;
  Term lengths;  // at which that is so: a formula that the model satisfies
};

// Tries to change the free words of `model` so that the system's disequalities hold.
std::optional<Shortage> choose_distinct_words(Context& context, const System& system,
                                              const std::vector<FreeWord>& free_words,
                                              Model& model);

}  // namespace bobbin
