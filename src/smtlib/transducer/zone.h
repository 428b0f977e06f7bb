// Sets of pairs (x, y) with bounds on x, on y and on y - x. Here x and y are the codes of the next
// input and output letters, or kEnd where the word has ended.
#pragma once

#include <algorithm>
#include <array>
#include <compare>
#include <cstdint>
#include <optional>

#include "base/word.h"

namespace bobbin::clauses {

inline constexpr std::int64_t kEnd = -1;

// Both ends are included. By default it holds kEnd and every letter.
struct LetterInterval {
  std::int64_t low = kEnd;
  std::int64_t high = max_letter();

  bool empty() const { return low > high; }
  std::int64_t size() const { return high - low + 1; }
  LetterInterval operator&(LetterInterval other) const {
    return {std::max(low, other.low), std::min(high, other.high)};
  }
  LetterInterval operator+(LetterInterval other) const {
    return {low + other.low, high + other.high};
  }
  LetterInterval operator-(LetterInterval other) const {
    return {low - other.high, high - other.low};
  }
  friend auto operator<=>(LetterInterval, LetterInterval) = default;
};

inline LetterInterval all_letters() { return {0, max_letter()}; }

// x * input + y * output + constant
struct ZoneSum {
  std::int64_t input = 0;
  std::int64_t output = 0;
  std::int64_t constant = 0;
};

enum Axis : std::uint8_t { kInput, kOutput, kShift };

// Parts the values up to `last` from those beyond.
struct Cut {
  Axis axis = kInput;
  std::int64_t last = 0;
  bool blind = false;  // merely halves the zone
};

// Rounds down.
std::int64_t floor_divide(std::int64_t dividend, std::int64_t divisor);

// Each of its bounds is reached.
class Zone {
 public:
  LetterInterval operator[](Axis axis) const { return bounds_[axis]; }
  bool empty() const { return std::ranges::any_of(bounds_, &LetterInterval::empty); }
  bool is_rectangle() const { return bounds_[kShift] == bounds_[kOutput] - bounds_[kInput]; }
  Zone within(Axis axis, LetterInterval values) const;
  std::array<Zone, 2> split(Cut cut) const;

  // Bounds on the form's values. They are exact if it is a multiple of one axis plus a constant.
  LetterInterval values_of(const ZoneSum& form) const;
  // Leaves two non-empty zones that are nearer to settling whether the form is at most 0, which
  // values_of() must leave open.
  Cut cut_at_zero(const ZoneSum& form) const;

 private:
  std::array<LetterInterval, 3> bounds_{LetterInterval(), LetterInterval(),
                                        LetterInterval() - LetterInterval()};
};

}  // namespace bobbin::clauses
