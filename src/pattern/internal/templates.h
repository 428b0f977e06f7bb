// Reads the template of a substitution.
#pragma once

#include "term/string_function.h"

namespace bobbin::pattern {

// JavaScript's $` and $' are read as groups of these numbers.
inline constexpr std::uint32_t kBeforeMatch = Pattern::kEndless - 1;
inline constexpr std::uint32_t kAfterMatch = Pattern::kEndless;

// In the syntax of the pattern's dialect. Throws PatternError.
PatternCall::Template parse_template(const Pattern& pattern, WordView replacement);

}  // namespace bobbin::pattern
