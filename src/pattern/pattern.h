// Regexes written in RE2's syntax, for re.from_pattern.
#pragma once

#include <stdexcept>

#include "term/term.h"

namespace bobbin {

// what() names the cause and the part of the pattern.
class PatternError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// A ground regex for the words that `pattern` matches from start to end. Throws PatternError if RE2
// rejects it, or if it has \b, \B, \C, or ^ or $ under the flag m.
Term regex_from_pattern(TermStore& terms, WordView pattern);

}  // namespace bobbin
