// The evaluator's own regexes, for what RE2 cannot do: complement, intersection and big repeats.
#pragma once

#include <array>
#include <cstdint>
#include <limits>
#include <optional>
#include <vector>

#include "base/budget.h"
#include "term/traversal.h"

namespace bobbin {

class PlainRegexes {
 public:
  using Id = std::uint32_t;
  static constexpr Id kNone = 0;
  static constexpr Id kEpsilon = 1;
  static constexpr Id kAll = 2;

  explicit PlainRegexes(Budget& budget);

  // The regex must be literal: its strings are values, and it has no Ite or variable.
  Id read(Term regex, bool backwards = false);
  // The words w for which letter·w matches.
  Id derive(Id regex, Letter letter);
  bool nullable(Id regex) const { return nodes_[regex].nullable; }

  Id concat(Id head, Id tail);
  Id complement(Id regex);
  Id intersect(const std::vector<Id>& members);

  bool matches(Id regex, WordView word);
  // Nothing if it cannot tell within that many pairs of derivatives.
  std::optional<bool> equivalent(Id a, Id b, std::size_t most_pairs);
  std::size_t size() const { return nodes_.size(); }
  // Whether a repeat was lowered to a count that no word in memory reaches.
  bool is_clipped() const { return clipped_; }

 private:
  enum class Op : std::uint8_t { None, Epsilon, Letters, Concat, Union, Inter, Complement, Loop };
  static constexpr std::uint64_t kNoBound = std::numeric_limits<std::uint64_t>::max();
  struct Node {
    Op op = Op::None;
    bool nullable = false;
    std::uint64_t low = 0;  // the bounds of Letters or of a Loop
    std::uint64_t high = 0;
    std::vector<Id> parts;

    friend bool operator==(const Node&, const Node&) = default;
    template <class H>
    friend H AbslHashValue(H hash, const Node& node) {
      return H::combine(std::move(hash), node.op, node.low, node.high, node.parts);
    }
  };

  Id letters(Range range);
  Id loop(Id body, std::uint64_t low, std::uint64_t high);
  Id unite(const std::vector<Id>& members);
  Id junction(Op op, const std::vector<Id>& members);
  void merge_loops(std::vector<Id>& members);
  Id read_node(Term regex, TermSpan operands, bool backwards);
  Id read_loop(Term regex, Id body);
  std::vector<Id> needed_to_derive(Id regex);
  Id combine(Id regex, Letter letter, const std::vector<Id>& derivatives);
  std::vector<Id> cases_of(Id regex);
  Id append(Id heads, Id tail);

  Budget& budget_;
  Numbering<Node> nodes_;
  std::array<TermMap<Id>, 2> read_;  // forwards and backwards
  HashMap<std::pair<Id, Letter>, Id> derivatives_;
  bool clipped_ = false;
};

}  // namespace bobbin
