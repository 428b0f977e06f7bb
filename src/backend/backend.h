// What decides the checks of a Solver.
#pragma once

#include <memory>
#include <variant>

#include "backend/trail.h"
#include "backend/valuation.h"

namespace bobbin::arith {

// A model, or the assumed literals that are enough to rule one out.
using Verdict = std::variant<std::unique_ptr<Valuation>, Terms>;

}  // namespace bobbin::arith
