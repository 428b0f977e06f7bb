// Adds nodes to a pattern.
#pragma once

#include <map>

#include "pattern/ranges.h"
#include "term/pattern.h"

namespace bobbin::pattern {

using NodeId = Pattern::NodeId;
using Op = Pattern::Op;

class PatternBuilder {
 public:
  // The pattern may have nodes already. It must outlive the builder.
  explicit PatternBuilder(Pattern& pattern);

  // Equal classes share a node.
  NodeId letters(const Ranges& ranges);
  NodeId any_letter() { return letters(complement({})); }
  NodeId anything(bool lazy = false) { return repeat(any_letter(), 0, Pattern::kEndless, lazy); }
  NodeId word(WordView text);
  NodeId sequence(std::vector<NodeId> parts);
  NodeId choice(std::vector<NodeId> alternatives);
  NodeId repeat(NodeId body, std::uint32_t low, std::uint32_t high, bool lazy = false);
  NodeId group(std::uint32_t number, NodeId body);
  // These three throw PatternError if they nest too deeply.
  NodeId atomic(NodeId body);
  NodeId look(Op direction, NodeId body) { return look(direction, body, false); }
  NodeId look_not(Op direction, NodeId body) { return look(direction, body, true); }

  NodeId text_start() { return look_not(Op::Behind, any_letter()); }
  NodeId text_end() { return look_not(Op::Ahead, any_letter()); }
  // On that side lies one of `terminators`, or the end of the text.
  NodeId line_edge(Op side, const Ranges& terminators);
  // Exactly one side has a letter of `word`.
  NodeId word_boundary(const Ranges& word);

  // Whether all of the node's matches have one length.
  bool has_fixed_width(NodeId node) const { return facts_[node].least == facts_[node].most; }
  // Copies the nodes of another pattern, and returns its root.
  NodeId import(const Pattern& other);

 private:
  struct Facts {
    std::uint64_t least = 0;  // letters, up to Pattern::kEndless
    std::uint64_t most = 0;
    std::uint32_t depth = 0;  // of look-arounds and atomic groups
  };

  NodeId look(Op direction, NodeId body, bool negated);
  NodeId add(Pattern::Node node);
  Facts facts_of(const Pattern::Node& node) const;

  Pattern& pattern_;
  std::vector<Facts> facts_;
  std::map<Ranges, NodeId> classes_;
};

}  // namespace bobbin::pattern
