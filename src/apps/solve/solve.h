// `bobbin FILE`: runs one script and prints its replies.
#pragma once

#include <string>

#include "base/options.h"

namespace bobbin {

inline constexpr int kExitInputError = 1;
inline constexpr int kExitUsageError = 2;

struct SolveOptions {
  std::string file = "-";  // "-" is standard input
  Options solving;
  bool model = false;
  bool stages = false;
  bool stats = false;
  bool json = false;
  bool legacy_escapes = false;
};

// Ends the process, which returns the solver's memory faster than its destructors would.
[[noreturn]] void solve_and_exit(const SolveOptions& options);

}  // namespace bobbin
