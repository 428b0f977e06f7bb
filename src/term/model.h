// Values for variables and uninterpreted functions.
#pragma once

#include <map>
#include <variant>
#include <vector>

#include "term/term.h"

namespace bobbin {

// The Term is a ground regex.
using Value = std::variant<bool, Integer, Word, Term>;

// Whatever a model leaves out is false, 0, "" or re.none.
struct Model {
  std::map<Term, Value> variables;
  std::map<Term, std::map<std::vector<Value>, Value>> functions;
};

}  // namespace bobbin
