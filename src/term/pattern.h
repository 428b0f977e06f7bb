// A programmer's regex, as plain data. Unlike a regex term it is ordered: a|ab and ab|a have the
// same words, but find different matches.
//
// Flags are already applied to the classes, and anchors are look-arounds of one letter: ^ says that
// no letter comes before.
#pragma once

#include <cstdint>
#include <limits>
#include <map>
#include <string>
#include <vector>

#include "base/word.h"

namespace bobbin {

struct Pattern {
  // The dialects differ in how a repeat treats a round that matches nothing, in whether a round
  // resets the groups inside it, and in what may follow an empty match.
  enum class Dialect : std::uint8_t { Python, Js, Re2 };
  enum class Op : std::uint8_t { Letters, Sequence, Choice, Repeat, Group, Atomic, Ahead, Behind };
  using NodeId = std::uint32_t;

  static constexpr std::uint32_t kEndless = std::numeric_limits<std::uint32_t>::max();
  // How deep Atomic, Ahead and Behind may nest, so that code may recurse on those three.
  static constexpr std::uint32_t kDeepestLookAround = 64;

  struct Node {
    Op op = Op::Sequence;
    std::vector<NodeId> children;  // a Choice prefers the earlier ones
    std::uint32_t index = 0;       // of Letters, into `classes`; of a Group, its number
    std::uint32_t low = 0;         // the counts of a Repeat
    std::uint32_t high = 0;
    bool lazy = false;      // of a Repeat
    bool negated = false;   // of Ahead and Behind
    bool nullable = false;  // may match without reading, if its look-arounds hold

    bool looks_around() const { return op == Op::Ahead || op == Op::Behind; }
  };

  Dialect dialect = Dialect::Python;
  std::vector<Node> nodes;  // children first; a node may have several parents
  NodeId root = 0;
  std::vector<std::vector<Range>> classes;  // ascending and disjoint, up to 0x10FFFF
  std::uint32_t groups = 0;                 // numbered from 1; group 0 is the whole match
  std::map<Word, std::uint32_t> names;      // of groups

  const Node& operator[](NodeId node) const { return nodes[node]; }

  bool contains(const Node& letters, Letter letter) const;

  // The numbers of the groups at or below `top`, apart from those inside look-arounds. A number is
  // listed once for each node that has it.
  std::vector<std::uint32_t> groups_in(NodeId top) const;
};

}  // namespace bobbin
