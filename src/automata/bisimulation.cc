// Partition refinement by signatures.
//
// A state's signature is its exits and its edges, with each target replaced by its block. A block
// splits where signatures differ. Its largest part keeps the block's number, so only predecessors
// of the other parts become dirty and need a new signature, and a state changes its number at most
// log n times. On a chain, each round splits off one state and dirties one.
//
// Jacobs and Wissmann, "Fast coalgebraic bisimilarity minimization", POPL 2023.
#include <algorithm>
#include <numeric>

#include "automata/graph.h"

namespace bobbin {
namespace {

class PartitionRefinement {
 public:
  PartitionRefinement(Context& context, const Automaton& automaton)
      : budget_(context.budget),
        automaton_(automaton),
        predecessors_(predecessors_of(automaton)),
        order_(automaton.size()),
        block_of_(automaton.size()),
        blocks_{{0, automaton.size(), automaton.size()}} {
    std::iota(order_.begin(), order_.end(), 0);
    position_ = order_;
  }

  std::vector<StateId> classes() {
    split(0);
    while (!pending_.empty()) {
      const StateId block = pending_.back();
      pending_.pop_back();
      split(block);
    }
    std::vector<StateId> number(blocks_.size(), kNoState);
    StateId count = 0;
    for (StateId& block : block_of_) {
      if (number[block] == kNoState) number[block] = count++;
      block = number[block];
    }
    return std::move(block_of_);
  }

 private:
  // A stretch of order_, with its dirty states before `clean`.
  struct Block {
    StateId begin;
    StateId clean;
    StateId end;

    StateId size() const { return end - begin; }
  };
  struct Signature {
    StateId state;
    std::size_t begin;  // in signature_edges_
    std::size_t end;
  };

  void sign(StateId state) {
    edges_ = automaton_[state].edges;
    budget_.poll(1 + edges_.size());
    for (Edge& edge : edges_) edge.target = block_of_[edge.target];
    normalise_edges(edges_);
    for (const Effect exit : automaton_[state].exits) edges_.push_back({kSilent, kNoState, exit});
    const std::size_t begin = signature_edges_.size();
    signature_edges_.insert(signature_edges_.end(), edges_.begin(), edges_.end());
    signatures_.push_back({state, begin, signature_edges_.size()});
  }

  bool before(const Signature& a, const Signature& b) const {
    if (a.end - a.begin != b.end - b.begin) return a.end - a.begin < b.end - b.begin;
    const Edge* edges = signature_edges_.data();
    return std::lexicographical_compare(edges + a.begin, edges + a.end, edges + b.begin,
                                        edges + b.end);
  }

  // A dirty state reaches a block that no clean one does, so the clean states are a part alone.
  void find_parts(Block block) {
    signatures_.clear();
    signature_edges_.clear();
    for (StateId i = block.begin; i < block.clean; ++i) sign(order_[i]);
    std::ranges::sort(signatures_, [&](const auto& a, const auto& b) { return before(a, b); });
    parts_.clear();
    for (StateId i = 0; i < signatures_.size(); ++i) {
      const StateId position = block.begin + i;
      place(signatures_[i].state, position);
      if (i == 0 || before(signatures_[i - 1], signatures_[i])) {
        parts_.push_back({position, position, position});
      }
      ++parts_.back().end;
    }
    if (block.clean < block.end) parts_.push_back({block.clean, block.clean, block.end});
  }

  void split(StateId block) {
    find_parts(blocks_[block]);
    const auto largest = std::ranges::max_element(parts_, {}, &Block::size);
    blocks_[block] = *largest;
    parts_.erase(largest);
    moved_.clear();
    for (const Block part : parts_) {
      for (StateId i = part.begin; i < part.end; ++i) {
        block_of_[order_[i]] = static_cast<StateId>(blocks_.size());
        moved_.push_back(order_[i]);
      }
      blocks_.push_back(part);
    }
    for (const StateId state : moved_) {
      budget_.poll(1 + predecessors_[state].size() / 4);
      for (const StateId source : predecessors_[state]) mark_dirty(source);
    }
  }

  void mark_dirty(StateId state) {
    Block& block = blocks_[block_of_[state]];
    if (block.size() == 1 || position_[state] < block.clean) return;
    if (block.clean == block.begin) pending_.push_back(block_of_[state]);
    place(order_[block.clean], position_[state]);
    place(state, block.clean++);
  }

  void place(StateId state, StateId position) {
    order_[position] = state;
    position_[state] = position;
  }

  Budget& budget_;
  const Automaton& automaton_;
  Adjacency predecessors_;
  std::vector<StateId> order_;
  std::vector<StateId> position_;  // the inverse of order_
  std::vector<StateId> block_of_;
  std::vector<Block> blocks_;
  std::vector<StateId> pending_;  // the blocks with dirty states

  // Scratch space of one split.
  std::vector<Edge> edges_;
  std::vector<Edge> signature_edges_;
  std::vector<Signature> signatures_;
  std::vector<Block> parts_;
  std::vector<StateId> moved_;
};

}  // namespace

std::vector<StateId> bisimulation_classes(Context& context, const Automaton& automaton) {
  if (automaton.size() <= 1) return std::vector<StateId>(automaton.size());
  return PartitionRefinement(context, automaton).classes();
}

}  // namespace bobbin
