// The bounds that single formulas of a goal put on its variables.
#pragma once

#include <optional>

#include "term/context.h"
#include "term/traversal.h"

namespace bobbin::bits {

// Of an integer's value, or of a string's length.
struct Extent {
  std::optional<Integer> low;
  std::optional<Integer> high;
  Range letters{0, max_letter()};
};

TermMap<Extent> extents_of(Context& context, TermSpan goal);

}  // namespace bobbin::bits
