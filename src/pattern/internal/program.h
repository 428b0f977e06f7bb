// A pattern as instructions for a backtracking matcher (Thompson, 1968), with repeats unrolled.
#pragma once

#include "term/context.h"
#include "term/pattern.h"

namespace bobbin::pattern {

using Address = std::uint32_t;
inline constexpr Address kNowhere = ~Address{0};

struct Instruction {
  enum class Code : std::uint8_t {
    Fail,
    Match,
    Jump,
    Letters,  // those of `node`
    Split,    // prefers `next` to `other`
    Open,     // the group `node`
    Close,
    Reset,  // the groups inside `node`
    Enter,  // an optional round that might read nothing
    Leave,  // that round: to `other` if it has read nothing
    Ahead,  // `node`, whose body begins at `other` and ends in Match
    Behind,
  };

  Code code = Code::Fail;
  Address next = kNowhere;
  Address other = kNowhere;
  Pattern::NodeId node = 0;
  Address fence = kNowhere;  // of a Split: where the innermost atomic group around it ends
  Address owner = kNowhere;  // where the body of the innermost look-around around it begins
};

struct Program {
  static constexpr Address kStart = 0;

  // Throws GaveUp if it would be too long.
  Program(Context& context, const Pattern& source);

  const Instruction& operator[](Address address) const { return instructions[address]; }

  const Pattern& pattern;
  std::vector<Instruction> instructions;
  std::vector<Address> behinds;  // where the bodies of the look-behinds begin
};

}  // namespace bobbin::pattern
