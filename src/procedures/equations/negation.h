// What must not hold between two concatenations.
#pragma once

#include <optional>

#include "recompression/equation.h"

namespace bobbin::words {

// The first side is not equal to the second, or is not its prefix, suffix or factor.
struct Negation {
  enum class Of : std::uint8_t { Equal, Prefix, Suffix, Factor };
  Of relation = Of::Equal;
  Equation pair;

  friend auto operator<=>(const Negation&, const Negation&) = default;
  template <class H>
  friend H AbslHashValue(H hash, const Negation& negation) {
    return H::combine(std::move(hash), negation.relation, negation.pair);
  }
};

// Cancels what the relation allows. Returns its truth if that is then plain from its symbols.
std::optional<bool> simplify(Negation& negation);

}  // namespace bobbin::words
