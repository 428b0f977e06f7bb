// Decides a set of assertions: the way into the engine.
#pragma once

#include <string_view>
#include <vector>

#include "engine/outcome.h"
#include "term/context.h"

namespace bobbin {

// Takes the assertions as the user wrote them, under the context's options. A Sat model has passed
// the evaluator on them, and a core names some of them. A spent budget gives Unknown.
Outcome check(Context& context, TermSpan assertions);

// The names that Options::disabled accepts.
std::vector<std::string_view> procedure_names();

}  // namespace bobbin
