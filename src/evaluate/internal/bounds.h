// What is known of an integer that is too large to build, such as the value of a numeral of 10^20
// digits. It is often enough to settle a comparison.
#pragma once

#include <optional>
#include <span>

#include "term/term.h"

namespace bobbin {

struct IntegerBounds {
  std::optional<Integer> low;
  std::optional<Integer> high;
};

// Of a sum or a product. Of any other kind, nothing is known.
IntegerBounds bounds_of(Kind kind, std::span<const IntegerBounds> arguments);

// The truth of a comparison of two integers, if their ranges do not meet.
std::optional<bool> compare_bounds(Kind kind, std::span<const IntegerBounds> arguments);

}  // namespace bobbin
