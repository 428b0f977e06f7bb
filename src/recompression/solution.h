// How a branch ends, and the way back from there to the variables of the input.
#pragma once

#include "base/budget.h"
#include "recompression/state.h"

namespace bobbin::words {

enum class Verdict : std::uint8_t {
  Open,
  Solved,  // erasing the variables that may be empty makes the sides equal
  // Only variables are left, and they cannot all be empty. Such a state may well have solutions,
  // but erasing their letters gives a shorter solution of the bare equation that the steps began
  // with. So this prunes soundly only if nothing else constrains the variables.
  NoMinimalSolution,
};

// What Pick reports.
Verdict judge(const State& state);

// The length in input letters of each constant, saturated at kLongestValue.
inline constexpr std::int64_t kLongestValue = std::int64_t{1} << 26;
Point constant_lengths(const State& state, const Point& indices);

// Each variable's value at the start, in constants without a condition, given the values of the
// indices and of what is left of each variable. Throws GaveUp if one reaches kLongestValue.
std::vector<Side> decompress(Budget& budget, const State& state, const Point& indices,
                             const std::vector<Side>& remainders);

// The values for a solved state, with indices as small as may be. If a variable that cannot be
// empty is left, it gets a new letter, which is added to the state.
std::vector<Side> solution_of(Budget& budget, State& state);

}  // namespace bobbin::words
