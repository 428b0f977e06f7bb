// Decides a straight-line system, disequalities included.
#pragma once

#include <optional>

#include "procedures/straightline/system.h"
#include "term/model.h"

namespace bobbin {

// Nothing if there is no solution. The model is a solution unless the system has undefining
// equations, or a disequality over a replacement that is not a literal.
std::optional<Model> solve_system(Context& context, System system);

}  // namespace bobbin
