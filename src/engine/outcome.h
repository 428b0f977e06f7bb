// The answer to a check.
#pragma once

#include <optional>
#include <string>
#include <variant>

#include "term/model.h"

namespace bobbin {

struct Sat {
  Model model;  // it has passed the evaluator
};
struct Unsat {
  std::optional<Terms> core;  // assertions that are enough
};
struct Unknown {
  std::string reason;  // the construct or limit that stopped the search
};
using Outcome = std::variant<Sat, Unsat, Unknown>;

}  // namespace bobbin
