// Crossing many rounds of a repeat in one move.
#pragma once

#include <optional>

#include "automata/regex/pool.h"

namespace bobbin::regex {

// `word`, `times` over, followed by any match of `target` matches the regex jumped from.
struct Jump {
  Word word;
  std::uint64_t times = 0;
  Regex target = nullptr;
};

// Shorter words are found as fast letter by letter.
inline constexpr std::uint64_t kShortestJump = 64;

// Tries the bodies of the leading repeats, and the ends of `recent`, the letters read last.
std::optional<Jump> find_jump(Pool& pool, Regex regex, WordView recent);

}  // namespace bobbin::regex
