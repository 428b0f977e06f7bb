// `bobbin batch PATH...`: solves many files, each in its own process.
#pragma once

#include <string>
#include <vector>

#include "apps/solve/solve.h"

namespace bobbin {

struct BatchOptions {
  std::vector<std::string> paths;  // files, and folders to search for *.smt2
  unsigned jobs = 0;               // 0 is one for each core
  std::string results;             // a file to append to and resume from, or empty
};

// The limits in `each` hold for a file as a whole. Returns the exit status, or throws if a path,
// the results file or the output cannot be used.
int run_batch(const BatchOptions& options, const SolveOptions& each);

}  // namespace bobbin
