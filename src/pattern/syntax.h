// Reads patterns and templates as programmers write them.
#pragma once

#include <stdexcept>

#include "base/budget.h"
#include "term/string_function.h"

namespace bobbin {

// what() names the cause and the part of the pattern or template.
class PatternError : public GaveUp {
 public:
  using GaveUp::GaveUp;
};

enum class Spelling : std::uint8_t {
  Exact,
  // For the operators that name no dialect. RE2 has no \b, \B or anchors for lines. JavaScript also
  // takes the bare brackets and needless backslashes that it allows without the flag u.
  Legacy,
};

// Each of these throws PatternError if the dialect rejects the text, or if it cannot be modelled
// exactly.

Pattern parse_pattern(Budget& budget, Pattern::Dialect dialect, WordView text,
                      Spelling spelling = Spelling::Exact);

// Matches only a whole text.
Pattern anchored(Pattern pattern);

// Test or Extract, of one group.
PatternCall group_call(PatternCall::Operation operation, Pattern pattern, std::uint32_t group);
// Sub or SubFirst, with a template in the dialect's syntax.
PatternCall sub_call(PatternCall::Operation operation, Pattern pattern, WordView replacement);
PatternCall sub_call(PatternCall::Operation operation, Pattern pattern,
                     PatternCall::Template replacement);

}  // namespace bobbin
