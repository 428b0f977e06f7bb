// The interface that all decision procedures share.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <variant>

#include "term/context.h"
#include "term/model.h"

namespace bobbin {

struct Sat {
  Model model;  // a candidate: the caller has the evaluator check it
};
struct Unsat {
  std::optional<Terms> core;  // formulas of the goal that are enough, if they are known
};
struct Unknown {
  std::string reason;  // the construct or limit that stopped the search
};
using Outcome = std::variant<Sat, Unsat, Unknown>;

// Works on one goal: a conjunction of rewritten formulas without quantifiers, uninterpreted
// functions or regex variables, in which div and mod matter only where their divisor is not zero.
// A procedure may ignore what it does not understand, since that keeps Unsat sound and Sat is only
// a candidate.
class Procedure {
 public:
  virtual ~Procedure() = default;

  // Any outcome is final, and so is GaveUp. After TurnOver, run() is called again with a longer
  // turn; it may resume or start afresh.
  virtual Outcome run() = 0;
};

// Returns null if the procedure does not suit the goal. It is cheap, and copies the goal.
using MakeProcedure = std::unique_ptr<Procedure> (*)(Context& context, TermSpan goal);

}  // namespace bobbin
