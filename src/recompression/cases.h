// The states that a step leads to, made one at a time, as there can be exponentially many.
#pragma once

#include <memory>
#include <optional>
#include <stdexcept>

#include "base/budget.h"
#include "recompression/state.h"

namespace bobbin::words {

// A step that does not apply to the state; what() says why.
class IncorrectStep : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

class Cases {
 public:
  virtual ~Cases() = default;
  // The next state, in normal form. No case is lost if the turn ends meanwhile.
  virtual std::optional<State> next() = 0;
};

// Both steps keep every solution: compressed, it solves one of the cases, after substituting
// indices to say which new blocks are empty or equal. And every solution of a case decompresses to
// one of the state. They throw IncorrectStep unless the constants occur in the equations.

// Which cases of a pair come first: those that take the most letters out of variables, or the
// least.
enum class PairOrder : std::uint8_t { MostPops, FewestPops };

// PairComp: replaces each `first second` in a solution by a new constant. They must differ.
std::unique_ptr<Cases> pair_compression(Budget& budget, State state, Pair pair,
                                        PairOrder order = PairOrder::MostPops);

// BlockComp: replaces each maximal run of the constant by a new constant for that length.
std::unique_ptr<Cases> block_compression(Budget& budget, State state, Symbol constant);

}  // namespace bobbin::words
