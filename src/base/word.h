// Letters, words and intervals of letters.
#pragma once

#include <algorithm>
#include <compare>
#include <cstdint>
#include <string>
#include <string_view>
#include <utility>

namespace bobbin {

using Letter = char32_t;
using Word = std::u32string;
using WordView = std::u32string_view;

inline constexpr Letter kLastSmtLibLetter = 0x2FFFF;
inline constexpr Letter kLastCodePoint = 0x10FFFF;

// Sets the last letter of this thread's alphabet for its own lifetime.
class AlphabetScope {
 public:
  explicit AlphabetScope(Letter last) : outer_(std::exchange(last_, last)) {}
  ~AlphabetScope() { last_ = outer_; }
  AlphabetScope(const AlphabetScope&) = delete;
  AlphabetScope& operator=(const AlphabetScope&) = delete;

  static Letter last() { return last_; }

 private:
  static inline constinit thread_local Letter last_ = kLastSmtLibLetter;
  Letter outer_;
};

// The alphabet is 0 to max_letter(). The engine's own letters lie just above it: one ends each of
// several joined words, and one stands for a word put in later.
inline Letter max_letter() { return AlphabetScope::last(); }
inline Letter separator_letter() { return max_letter() + 1; }
inline Letter hole_letter() { return max_letter() + 2; }

// The letters from `low` to `high`, both included.
struct Range {
  Letter low = 0;
  Letter high = 0;

  static constexpr Range of(Letter letter) { return {letter, letter}; }
  static Range alphabet() { return {0, max_letter()}; }

  constexpr bool empty() const { return low > high; }
  constexpr bool single() const { return low == high; }
  constexpr std::uint32_t size() const { return empty() ? 0 : high - low + 1; }
  constexpr bool contains(Letter letter) const { return low <= letter && letter <= high; }
  constexpr Range operator&(Range other) const {
    return {std::max(low, other.low), std::min(high, other.high)};
  }
  friend constexpr auto operator<=>(Range, Range) = default;
  template <class H>
  friend H AbslHashValue(H hash, Range range) {
    return H::combine(std::move(hash), range.low, range.high);
  }
};

// The letter of a non-empty range that reads best in a witness: lower case before upper case,
// digits, other printable ASCII and the rest.
Letter nicest_letter(Range range);

// The rank of a letter in that order; lower is nicer.
int letter_rank(Letter letter);

// The word as an SMT-LIB 2.6 literal in printable ASCII, quotes included. It re-reads exactly.
std::string quoted(WordView word);

}  // namespace bobbin
