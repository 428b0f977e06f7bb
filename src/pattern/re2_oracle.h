// What the pattern parser asks of RE2, which so stays the one authority on syntax and classes.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "base/word.h"

namespace bobbin::pattern {

// Why RE2 rejects the pattern, or nothing.
std::optional<std::string> syntax_error(WordView pattern);

// The letters that `atom` matches. It is a valid pattern for one letter, such as \pL or [^a-z].
std::vector<Range> letters_matching(WordView atom, bool fold_case);

}  // namespace bobbin::pattern
