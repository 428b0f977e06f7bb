// Lists an automaton's words.
#pragma once

#include <optional>
#include <vector>

#include "automata/automaton.h"

namespace bobbin {

struct Enumeration {
  std::vector<Word> words;
  bool complete = false;  // there are no others
};

// Up to `count` different words, shortest first or all of one length. It may stop early if they are
// very long. The automaton is tidy and has no silent edges; effects are ignored.
Enumeration enumerate_words(Context& context, const Automaton& automaton, std::size_t count,
                            std::optional<std::size_t> length);

}  // namespace bobbin
