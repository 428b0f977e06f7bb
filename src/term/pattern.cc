#include "term/pattern.h"

#include "base/hash.h"

namespace bobbin {

bool Pattern::contains(const Node& letters, Letter letter) const {
  const std::vector<Range>& ranges = classes[letters.index];
  const auto found = std::ranges::lower_bound(ranges, letter, {}, &Range::high);
  return found != ranges.end() && found->contains(letter);
}

std::vector<std::uint32_t> Pattern::groups_in(NodeId top) const {
  std::vector<std::uint32_t> numbers;
  Numbering<NodeId> below;
  below.number(top);
  for (std::uint32_t i = 0; i < below.size(); ++i) {
    const Node& node = nodes[below[i]];
    if (node.looks_around()) continue;
    if (node.op == Op::Group) numbers.push_back(node.index);
    for (const NodeId child : node.children) below.number(child);
  }
  return numbers;
}

}  // namespace bobbin
