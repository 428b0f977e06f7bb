// The table of decision procedures.
#pragma once

#include <span>
#include <string_view>

#include "engine/outcome.h"
#include "theory/procedure.h"

namespace bobbin {

// The goals that a procedure is offered.
enum class Offered : std::uint8_t {
  Goals,         // the user's goals, whatever their Boolean structure
  Conjunctions,  // conjunctions of string literals and arithmetic, the Boolean search's too
  Both,
};

struct ProcedureRow {
  std::string_view name;
  MakeProcedure make;
  Offered offered;
  Steps share;  // its second turn; each is four times as long as the one before
  // Whether it seldom decides a user's goal like this one. It then sits out the first round, and
  // gets shorter turns.
  bool (*is_ill_suited)(Context& context, TermSpan goal) = nullptr;
};

Outcome outcome_of(Result result);

// In the order of their turns.
std::span<const ProcedureRow> procedure_table();

}  // namespace bobbin
