// Bit-vectors as integer arithmetic. A vector is a list of slices of integers, so that concat,
// extract and masks only rearrange the list: the low byte of a letter's code is that code modulo
// 256.
#pragma once

#include <vector>

#include "term/context.h"

namespace bobbin::theories {

// Bits `low` to `low + width - 1` of an integer in two's complement.
struct Slice {
  Term source;
  std::uint32_t low;
  std::uint32_t width;
  bool is_exact = false;  // the source has no higher bit, and is not negative
};
using Bits = std::vector<Slice>;  // the lowest first

Term power_of_two(TermStore& terms, std::uint32_t exponent);
Term natural_of(TermStore& terms, const Bits& bits);
Bits extracted(const Bits& bits, std::uint32_t low, std::uint32_t width);
Bits joined(const Bits& high, Bits low);
// For BitAnd, BitOr and BitXor.
Bits bitwise(Context& context, Foreign::Op op, const Bits& a, const Bits& b);

}  // namespace bobbin::theories
