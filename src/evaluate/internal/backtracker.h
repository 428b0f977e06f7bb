// Finds a pattern's matches as CPython and ECMAScript define them: by trying the choices in order.
#pragma once

#include <optional>
#include <vector>

#include "base/budget.h"
#include "term/pattern.h"

namespace bobbin {

struct PatternMatch {
  using Span = std::optional<std::pair<std::size_t, std::size_t>>;
  std::vector<Span> groups;  // where each begins and ends, if it took part

  std::size_t begin() const { return groups[0].value_or(std::pair(0, 0)).first; }
  std::size_t end() const { return groups[0].value_or(std::pair(0, 0)).second; }
};

struct MatchRules {
  std::size_t from = 0;      // no match begins earlier
  bool advances = false;     // a match that begins there must not be empty
  bool never_empty = false;  // nor may any other
  bool longest = false;      // of those that begin first; its groups mean nothing
};

std::optional<PatternMatch> first_match(Budget& budget, const Pattern& pattern, WordView text,
                                        MatchRules rules);

}  // namespace bobbin
