// One arithmetic progression that holds every length of a language: (ab){2,5}c has 5, 7, ... 11.
#pragma once

#include <cstdint>
#include <limits>

namespace bobbin::regex {

inline constexpr std::uint64_t kEndless = std::numeric_limits<std::uint64_t>::max();
// No finite count or length is larger.
inline constexpr std::uint64_t kLargestCount = std::uint64_t{1} << 62U;

struct LengthBounds {
  std::uint64_t min = 0;
  std::uint64_t max = kEndless;
  std::uint64_t step = 1;  // 0 exactly when there is one length
  bool widened = false;    // lengths were added, to keep the numbers within kLargestCount

  static LengthBounds none() { return {1, 0}; }
  static LengthBounds between(std::uint64_t min, std::uint64_t max, std::uint64_t step = 1);

  bool empty() const { return min > max; }
  bool contains(std::uint64_t length) const {
    return min <= length && length <= max && (step <= 1 || (length - min) % step == 0);
  }
  bool includes(const LengthBounds& other) const {
    return contains(other.min) && other.max <= max && (step <= 1 || other.step % step == 0);
  }
};

// The common lengths, exactly unless the result is widened.
LengthBounds meet(const LengthBounds& a, const LengthBounds& b);
// The bounds of a union, a concatenation and a repeat. No operand is empty.
LengthBounds hull(const LengthBounds& a, const LengthBounds& b);
LengthBounds sum(const LengthBounds& a, const LengthBounds& b);
LengthBounds repeated(const LengthBounds& body, std::uint64_t low, std::uint64_t high);

// Both saturate at kEndless.
std::uint64_t saturated_sum(std::uint64_t a, std::uint64_t b);
std::uint64_t saturated_product(std::uint64_t a, std::uint64_t b);

}  // namespace bobbin::regex
