// The operators that can be applied to a word without spelling it out.
#pragma once

#include <span>
#include <variant>

#include "evaluate/internal/bounds.h"
#include "evaluate/internal/ropes.h"
#include "evaluate/operators.h"

namespace bobbin {

// Every string is a rope.
using RopeOperand = std::variant<Rope*, Operand>;

// Nothing if the operator needs the letters, and bounds if an integer is too large to build.
using RopeResult = std::variant<std::monostate, bool, Integer, Rope*, IntegerBounds>;

RopeResult apply_to_ropes(Context& context, Ropes& ropes, Kind kind,
                          std::span<const RopeOperand> operands);

// Whether the rope is worth keeping as parts.
bool is_long(Context& context, const Rope& rope);

}  // namespace bobbin
