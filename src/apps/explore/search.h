// Asks the solver for inputs, where an edit cannot flow.
#pragma once

#include "apps/explore/network.h"
#include "engine/outcome.h"
#include "term/context.h"

namespace bobbin::explore {

struct Request {
  Terms demands;         // formulas that must hold
  Terms wishes;          // formulas that should, the most important first
  TermSet movable;       // the inputs that may change
  bool shorten = false;  // last of all, the movable strings should be short
};

// A Sat model gives every variable a value, and satisfies the definitions and the demands. Unsat
// means that no values of the movable inputs meet the demands.
Outcome search(Context& context, const Network& network, const Request& request);

// Starts the clock anew and forgets an interrupt, so that values can be computed after a check that
// was stopped.
void restart_budget(Context& context);

// The formula that says the variable has the value.
Term has_value(TermStore& terms, Term variable, const Value& value);

}  // namespace bobbin::explore
