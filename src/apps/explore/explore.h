// bobbin explore FILE: edit a witness and watch everything follow.
#pragma once

#include <iosfwd>
#include <string>

#include "apps/solve/solve.h"

namespace bobbin::explore {

struct Streams {
  std::istream& input;
  std::ostream& output;
  std::ostream& errors;
};

// Solves the file and runs commands to the end of standard input. Returns the exit code: 1 if the
// script is faulty, or if a command is and nobody is there to retype it.
int run(const SolveOptions& options);

// The same, with `text` for the file's contents.
int run(const SolveOptions& options, const std::string& text, Streams streams);

}  // namespace bobbin::explore
