// The table of decision procedures.
#pragma once

#include <span>
#include <string_view>

#include "engine/scheduler.h"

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
  Fit fit;
  // Whether its fit is Unlikely instead, for a user's goal like this one.
  bool (*is_unlikely)(Context& context, TermSpan goal) = nullptr;
};

// In the order of their turns.
std::span<const ProcedureRow> procedure_table();

// Whether a formula replaces all matches or applies a transducer, which windows can at best unfold.
bool has_transduction(Context& context, TermSpan formulas);

enum class Origin : std::uint8_t { User, BooleanSearch };

// A scheduler of the procedures that suit the goal. Its Sat model satisfies the goal.
Scheduler schedule(Context& context, TermSpan goal, Origin origin);

// Whether the procedure of that name refutes the goal within so many steps.
bool refutes(Context& context, std::string_view procedure, TermSpan goal, Steps steps);

}  // namespace bobbin
