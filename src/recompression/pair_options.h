// The ways in which a pair can cross the borders of variables.
#pragma once

#include <map>

#include "recompression/state.h"

namespace bobbin::words {

// Takes the pair's second constant off a variable's front, or its first off the back.
struct Pop {
  Index variable = 0;
  End end = End::Front;
  friend auto operator<=>(const Pop&, const Pop&) = default;
};

inline Symbol popped_at(Pair pair, End end) { return end == End::Front ? pair.second : pair.first; }

struct PairOption {
  std::map<Pop, bool> pops;                  // made, or ruled out by a restriction
  std::vector<std::array<Pop, 2>> not_both;  // a back and a front, neither decided
};

// Sets of two, three or four options. The options of one set exclude each other and miss no
// solution; a case takes one from each set.
std::vector<std::vector<PairOption>> option_sets(const State& state, Pair pair);

// Nothing if they contradict each other.
std::optional<PairOption> combine(PairOption option, const PairOption& other);

// A variable that may be empty, and would then bring together the pair or a new crossing of it.
std::optional<Index> essential_empty_variable(const State& state, Pair pair);

}  // namespace bobbin::words
