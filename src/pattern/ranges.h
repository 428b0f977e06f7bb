// Sets of letters, as ascending ranges with gaps between them. They reach over all of Unicode,
// whatever the solver's alphabet is.
#pragma once

#include <algorithm>
#include <vector>

#include "base/word.h"

namespace bobbin::pattern {

using Ranges = std::vector<Range>;

// The ranges may overlap and come in any order.
inline Ranges normalised(Ranges ranges) {
  if (!std::ranges::is_sorted(ranges)) std::ranges::sort(ranges);
  Ranges joined;
  for (const Range range : ranges) {
    if (joined.empty() || range.low > joined.back().high + 1) {
      joined.push_back(range);
    } else {
      joined.back().high = std::max(joined.back().high, range.high);
    }
  }
  return joined;
}

inline Ranges complement(const Ranges& ranges) {
  Ranges gaps;
  Letter next = 0;
  for (const Range range : ranges) {
    if (range.low > next) gaps.push_back({next, range.low - 1});
    next = range.high + 1;
  }
  if (next <= kLastCodePoint) gaps.push_back({next, kLastCodePoint});
  return gaps;
}

inline Ranges intersection(const Ranges& a, const Ranges& b) {
  Ranges common;
  for (std::size_t i = 0, j = 0; i < a.size() && j < b.size(); ++(a[i].high < b[j].high ? i : j)) {
    if (!(a[i] & b[j]).empty()) common.push_back(a[i] & b[j]);
  }
  return common;
}

inline bool contains(const Ranges& ranges, Letter letter) {
  const auto found = std::ranges::lower_bound(ranges, letter, {}, &Range::high);
  return found != ranges.end() && found->contains(letter);
}

// The result needs normalising.
inline void append(Ranges& ranges, const Ranges& more) {
  ranges.insert(ranges.end(), more.begin(), more.end());
}

// The first and last letter of each range in turn: "09az__".
inline Ranges ranges_of(WordView ends) {
  Ranges ranges;
  for (std::size_t i = 0; i + 1 < ends.size(); i += 2) ranges.push_back({ends[i], ends[i + 1]});
  return normalised(std::move(ranges));
}

inline Ranges ascii_digits() { return ranges_of(U"09"); }
inline Ranges ascii_word_letters() { return ranges_of(U"09AZ__az"); }

}  // namespace bobbin::pattern
