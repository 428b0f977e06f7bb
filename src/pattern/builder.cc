#include "pattern/builder.h"

#include "pattern/syntax.h"

namespace bobbin::pattern {

PatternBuilder::PatternBuilder(Pattern& pattern) : pattern_(pattern) {
  for (const Pattern::Node& node : pattern.nodes) facts_.push_back(facts_of(node));
}

NodeId PatternBuilder::letters(const Ranges& ranges) {
  const auto [entry, added] = classes_.try_emplace(ranges);
  if (added) {
    entry->second =
        add({.op = Op::Letters, .index = static_cast<std::uint32_t>(pattern_.classes.size())});
    pattern_.classes.push_back(ranges);
  }
  return entry->second;
}

NodeId PatternBuilder::word(WordView text) {
  std::vector<NodeId> parts;
  for (const Letter letter : text) parts.push_back(letters({Range::of(letter)}));
  return sequence(std::move(parts));
}

NodeId PatternBuilder::sequence(std::vector<NodeId> parts) {
  return parts.size() == 1 ? parts[0] : add({Op::Sequence, std::move(parts)});
}

NodeId PatternBuilder::choice(std::vector<NodeId> alternatives) {
  if (alternatives.empty()) return letters({});
  return alternatives.size() == 1 ? alternatives[0] : add({Op::Choice, std::move(alternatives)});
}

NodeId PatternBuilder::repeat(NodeId body, std::uint32_t low, std::uint32_t high, bool lazy) {
  return add({.op = Op::Repeat, .children = {body}, .low = low, .high = high, .lazy = lazy});
}

NodeId PatternBuilder::group(std::uint32_t number, NodeId body) {
  pattern_.groups = std::max(pattern_.groups, number);
  return add({Op::Group, {body}, number});
}

NodeId PatternBuilder::atomic(NodeId body) { return add({Op::Atomic, {body}}); }

NodeId PatternBuilder::look(Op direction, NodeId body, bool negated) {
  return add({.op = direction, .children = {body}, .negated = negated});
}

NodeId PatternBuilder::line_edge(Op side, const Ranges& terminators) {
  return look_not(side, letters(complement(terminators)));
}

NodeId PatternBuilder::word_boundary(const Ranges& word) {
  const NodeId letter = letters(word);
  const NodeId end = sequence({look(Op::Behind, letter), look_not(Op::Ahead, letter)});
  const NodeId start = sequence({look_not(Op::Behind, letter), look(Op::Ahead, letter)});
  return look(Op::Ahead, choice({end, start}));
}

NodeId PatternBuilder::import(const Pattern& other) {
  std::vector<NodeId> copies;
  for (Pattern::Node node : other.nodes) {
    for (NodeId& child : node.children) child = copies[child];
    copies.push_back(node.op == Op::Letters ? letters(other.classes[node.index])
                                            : add(std::move(node)));
  }
  pattern_.groups = std::max(pattern_.groups, other.groups);
  return copies[other.root];
}

NodeId PatternBuilder::add(Pattern::Node node) {
  const Facts facts = facts_of(node);
  if (facts.depth > Pattern::kDeepestLookAround) {
    throw PatternError("look-arounds and atomic groups nest more than " +
                       std::to_string(Pattern::kDeepestLookAround) + " deep");
  }
  node.nullable = facts.least == 0;
  facts_.push_back(facts);
  pattern_.nodes.push_back(std::move(node));
  return static_cast<NodeId>(pattern_.nodes.size() - 1);
}

PatternBuilder::Facts PatternBuilder::facts_of(const Pattern::Node& node) const {
  constexpr std::uint64_t kEndless = Pattern::kEndless;
  if (node.op == Op::Letters) return {1, 1};
  const bool choice = node.op == Op::Choice;
  Facts facts{choice ? kEndless : 0};
  for (const NodeId id : node.children) {
    const Facts& child = facts_[id];
    facts.least = choice ? std::min(facts.least, child.least) : facts.least + child.least;
    facts.most = choice ? std::max(facts.most, child.most) : facts.most + child.most;
    facts.depth = std::max(facts.depth, child.depth);
  }
  if (node.looks_around()) return {0, 0, facts.depth + 1};
  if (node.op == Op::Atomic) ++facts.depth;
  if (node.op == Op::Repeat) {
    facts.least *= node.low;
    facts.most *= node.high;
  }
  return {std::min(facts.least, kEndless), std::min(facts.most, kEndless), facts.depth};
}

}  // namespace bobbin::pattern
