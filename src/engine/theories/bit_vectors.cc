#include "engine/theories/bit_vectors.h"

#include <algorithm>

namespace bobbin::theories {
namespace {

using Op = Foreign::Op;

Term natural_of(TermStore& terms, const Slice& slice) {
  if (slice.source.is_value()) {
    Integer value = slice.source.integer() >> slice.low;
    mpz_fdiv_r_2exp(value.get_mpz_t(), value.get_mpz_t(), slice.width);
    return terms.integer(value);
  }
  const Term shifted = slice.low == 0
                           ? slice.source
                           : terms.make(Kind::Div, {slice.source, power_of_two(terms, slice.low)});
  return slice.is_exact ? shifted
                        : terms.make(Kind::Mod, {shifted, power_of_two(terms, slice.width)});
}

void append(Bits& bits, const Slice& slice) {
  if (bits.empty() || bits.back().source != slice.source ||
      bits.back().low + bits.back().width != slice.low) {
    return bits.push_back(slice);
  }
  bits.back().width += slice.width;
  bits.back().is_exact = slice.is_exact;
}

bool bit_of(const Slice& constant, std::uint32_t index) {
  return mpz_tstbit(constant.source.integer().get_mpz_t(), constant.low + index) != 0;
}

// The constant's bits are all alike.
Slice masked(TermStore& terms, Op op, const Slice& slice, const Slice& constant) {
  const bool ones = bit_of(constant, 0);
  if (ones == (op == Op::BitAnd)) return slice;
  if (op != Op::BitXor) return constant;
  return {terms.minus(terms.integer(-1), slice.source), slice.low, slice.width};
}

Slice combined(TermStore& terms, Op op, const Slice& a, const Slice& b) {
  const Term x = terms.equal(natural_of(terms, a), terms.integer(1));
  const Term y = terms.equal(natural_of(terms, b), terms.integer(1));
  const Term set = op == Op::BitAnd  ? terms.all({x, y})
                   : op == Op::BitOr ? terms.any({x, y})
                                     : terms.negation(terms.equal(x, y));
  return {terms.ite(set, terms.integer(1), terms.integer(0)), 0, 1, true};
}

}  // namespace

Term power_of_two(TermStore& terms, std::uint32_t exponent) {
  return terms.integer(Integer(1) << exponent);
}

Term natural_of(TermStore& terms, const Bits& bits) {
  Terms addends;
  std::uint32_t offset = 0;
  for (const Slice& slice : bits) {
    addends.push_back(terms.times(Integer(1) << offset, natural_of(terms, slice)));
    offset += slice.width;
  }
  return terms.sum(addends);
}

Bits extracted(const Bits& bits, std::uint32_t low, std::uint32_t width) {
  Bits result;
  for (const Slice& slice : bits) {
    const std::uint32_t skipped = std::min(low, slice.width);
    const std::uint32_t taken = std::min(width, slice.width - skipped);
    if (taken != 0)
      result.push_back({slice.source, slice.low + skipped, taken,
                        slice.is_exact && skipped + taken == slice.width});
    low -= skipped;
    width -= taken;
  }
  return result;
}

Bits joined(const Bits& high, Bits low) {
  for (const Slice& slice : high) append(low, slice);
  return low;
}

// A run of a constant's equal bits keeps, flips or sets a whole slice. Otherwise it goes bit by
// bit.
Bits bitwise(Context& context, Op op, const Bits& a, const Bits& b) {
  std::uint32_t total = 0;
  for (const Slice& slice : a) total += slice.width;
  Bits result;
  for (std::uint32_t done = 0, width = 0; done < total; done += width) {
    context.budget.poll(4 + a.size() + b.size());
    Slice x = extracted(a, done, total)[0];
    Slice y = extracted(b, done, total)[0];
    if (x.source.is_value()) std::swap(x, y);
    const bool masks = y.source.is_value();
    for (width = 1;
         masks && width < std::min(x.width, y.width) && bit_of(y, width) == bit_of(y, 0);)
      ++width;
    x = extracted({x}, 0, width)[0];
    y = extracted({y}, 0, width)[0];
    append(result, masks ? masked(context.terms, op, x, y) : combined(context.terms, op, x, y));
  }
  return result;
}

}  // namespace bobbin::theories
