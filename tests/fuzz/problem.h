// Random problems, and what the campaigns do to them.
#pragma once

#include <functional>
#include <optional>
#include <string>

#include "base/random.h"
#include "term/context.h"
#include "term/model.h"

namespace bobbin::fuzz {

// Steps limit each check, but Z3 does not count all its work on non-linear arithmetic.
inline constexpr double kLongestCheckSeconds = 10;

struct Problem {
  Terms assertions;
  Model planted;  // a witness, for some problems; for the others only a first try
};

Problem random_problem(Context& context, Random& random);

// One or two operators, on arguments at their corners.
Problem corner_problem(Context& context, Random& random);

// Fixes most variables at their planted values, by regexes and lengths.
void pin_variables(TermStore& terms, Random& random, Problem& problem);

// Adds assertions that hold at the planted values, each against the witness that the solver found
// last. What is left has few solutions, and not the easy ones.
void tighten(Context& context, Random& random, Problem& problem);

// The declarations and assertions, in SMT-LIB.
std::string text_of(TermSpan assertions);

// Another problem with the same answer, whose planted model is a witness if the original's is.
Problem edited(Context& context, Random& random, Problem problem);

// Tries short words and small numbers: all of them if there are no more than `tries` ways.
std::optional<Model> brute_force(Context& context, TermSpan assertions, std::size_t tries);

// A smaller problem that still `fails`.
Terms shrunk(Context& context, Terms assertions, const std::function<bool(TermSpan)>& fails);

}  // namespace bobbin::fuzz
