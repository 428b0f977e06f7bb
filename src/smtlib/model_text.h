// Models as SMT-LIB text that re-reads exactly.
#pragma once

#include <deque>
#include <string>

#include "smtlib/symbols.h"
#include "term/model.h"

namespace bobbin {

// The values of defined constants, in the order of their definitions.
using Stages = std::vector<std::pair<const Identifier*, Value>>;

std::string value_text(const Value& value);
// The value of a variable that a model leaves out.
std::string default_text(Sort sort, const Model& model);

// The (define-fun ...) that gives a declared symbol its meaning in the model.
std::string definition_text(const Identifier& symbol, const Model& model);

// The reply to get-model: a line for each declared symbol, in the order of declaration.
std::string model_text(const std::deque<Identifier>& symbols, const Model& model,
                       const Stages& stages = {});

}  // namespace bobbin
