// The interface that all decision procedures share.
#pragma once

#include <memory>
#include <string>
#include <variant>

#include "term/context.h"
#include "term/model.h"

namespace bobbin {

struct Candidate {
  Model model;  // the evaluator still has to pass it
};
struct Conflict {
  Terms literals;  // formulas of the goal that cannot all hold; the fewer, the more is learnt
};
struct Declined {
  std::string reason;  // the construct or limit that ended the search, or empty if it is no news
};
using Result = std::variant<Candidate, Conflict, Declined>;

// Works on one goal: a conjunction of rewritten formulas without quantifiers, uninterpreted
// functions or regex variables, in which div and mod matter only where their divisor is not zero.
// A procedure may ignore what it does not understand, since that keeps a Conflict sound and a
// Candidate is checked.
class Procedure {
 public:
  virtual ~Procedure() = default;

  // Any result is final, and so is GaveUp. The budget preempts a run with TurnOver; run() is then
  // called again with a longer turn, and may resume or start afresh.
  virtual Result run() = 0;

  // It has shown that in every model some string variable has more letters than this, unless 0.
  virtual std::size_t exhausted_length() const { return 0; }
};

// A procedure that serves many checks, and keeps what it learns. The goal that it is made with is
// the part that they all share.
class IncrementalProcedure : public Procedure {
 public:
  // From now on run() works on that goal and these formulas, whatever it has returned so far. The
  // model is that of an earlier check, and must last until the next call.
  virtual void assume(TermSpan formulas, const Model& earlier) = 0;
};

// Each of the goal's last formulas holds under an assumption. Drops those that the core lacks.
Conflict conflict_from_core(TermSpan goal, TermSpan assumptions, TermSpan core);

// Returns null if the procedure does not suit the goal. It is cheap, and copies the goal.
using MakeProcedure = std::unique_ptr<Procedure> (*)(Context& context, TermSpan goal);

}  // namespace bobbin
