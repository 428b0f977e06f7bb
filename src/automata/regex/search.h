// The ways to look for a match.
#pragma once

#include <queue>
#include <tuple>
#include <variant>

#include "automata/regex/jump.h"

namespace bobbin::regex {

enum class NoWord : std::uint8_t {
  Exists,  // proved: the language is empty
  Yet,     // more work may tell
  InReach  // this way cannot tell
};
using Finding = std::variant<NoWord, Word>;

// Best-first search through the derivatives of a regex.
class DerivativeSearch {
 public:
  // With Split, the states are those of an NFA; with Keep, those of a DFA.
  enum class Unions : std::uint8_t { Split, Keep };

  DerivativeSearch(Pool& pool, Regex root, Unions unions);

  // Goes on for about `steps`. It can be called again after TurnOver too.
  Finding advance(Steps steps);

 private:
  struct Visit {
    Regex state;
    std::uint64_t length = 0;  // of the word that leads here
    std::uint32_t parent = 0;
    std::uint32_t label = 0;  // the letter read if the length grew by one, or else a jump's index
  };
  // The state's distance, its number of forbidden alternatives, and ~(the visit's index).
  using Rank = std::tuple<std::uint64_t, std::uint32_t, std::uint32_t>;

  void expand(std::uint32_t index);
  void add(const Visit& visit);
  bool subsumed(Regex state);
  Word recent_letters(std::uint32_t index) const;
  Word word_through(std::uint32_t index);

  Pool& pool_;
  Unions unions_;
  std::vector<Visit> visits_;
  std::vector<Jump> jumps_;
  HashSet<Regex> seen_;
  std::priority_queue<Rank, std::vector<Rank>, std::greater<>> queue_;
  // For each list of positive conjuncts, the least forbidden unions that were expanded with it.
  HashMap<Regexes, Regexes> antichains_;
  std::optional<std::uint32_t> goal_;
  bool cut_short_ = false;  // a state was dropped because its words are too long
};

// Sets the conditions on length apart, and compares them with the lengths of an automaton for the
// rest, in which repeats past `limit` are relaxed. Gives NoWord::Yet if a higher limit may help.
Finding compare_lengths(Pool& pool, Regex root, std::uint64_t limit);

}  // namespace bobbin::regex
