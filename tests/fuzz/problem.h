// Random problems, their text, and edits that keep their answer.
#pragma once

#include <functional>
#include <optional>
#include <string>

#include "base/random.h"
#include "term/context.h"
#include "term/model.h"

namespace bobbin::fuzz {

struct Problem {
  Terms assertions;
  Model planted;  // a witness, for some problems; for the others only a first try
};

Problem random_problem(Context& context, Random& random);

// The declarations and assertions, in SMT-LIB.
std::string text_of(TermSpan assertions);

// Renames the variables, reorders assertions and symmetric operators, and half of the time mirrors
// the strings. The result is satisfiable exactly if the original is.
Terms edited(Context& context, Random& random, TermSpan assertions);

// Tries short words and small numbers: all of them if there are no more than `tries` ways.
std::optional<Model> brute_force(Context& context, TermSpan assertions, std::size_t tries);

// A smaller problem that still `fails`.
Terms shrunk(Context& context, Terms assertions, const std::function<bool(TermSpan)>& fails);

}  // namespace bobbin::fuzz
