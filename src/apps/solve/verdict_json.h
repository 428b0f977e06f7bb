// What --json prints.
#pragma once

#include "apps/solve/json.h"
#include "smtlib/interpreter.h"
#include "smtlib/model_text.h"

namespace bobbin {

// Adds "answer", "model", "reason" and "stats" for the interpreter's last check. The model is null
// unless the answer is sat, and the reason unless it is unknown.
void add_verdict(JsonObject& object, Interpreter& interpreter, const Outcome& outcome);

// Adds the same members where there is no check to describe.
void add_failure(JsonObject& object, std::string_view answer, std::string_view reason);

// Adds "error", "line" and "column".
void add_error(JsonObject& object, const InputError& error);
void add_stages(JsonObject& object, const Stages& stages);

}  // namespace bobbin
