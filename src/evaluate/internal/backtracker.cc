// What is left to match is a linked list of tasks, interned. Without back-references, a place in
// the text and a list that failed once fail again, so no pair is tried twice and no pattern takes
// exponential time.
#include "evaluate/internal/backtracker.h"

#include <tuple>

#include "base/hash.h"

namespace bobbin {
namespace {

using Op = Pattern::Op;
using NodeId = Pattern::NodeId;
using Groups = std::vector<PatternMatch::Span>;

class Backtracker {
 public:
  Backtracker(Budget& budget, const Pattern& pattern, WordView text)
      : budget_(budget), pattern_(pattern), text_(text) {
    tasks_.number({});
  }

  std::optional<PatternMatch> search(MatchRules rules) {
    Tried tried;
    for (std::size_t begin = rules.from; begin <= text_.size(); ++begin) {
      const bool must_advance = rules.never_empty || (rules.advances && begin == rules.from);
      std::optional<Thread> best;
      run(pattern_.root, begin, Groups(pattern_.groups + 1), tried, [&](const Thread& thread) {
        if (must_advance && thread.at == begin) return false;
        if (!best || thread.at > best->at) best = thread;
        return !rules.longest;
      });
      if (must_advance) tried.clear();
      if (!best) continue;
      best->groups[0] = {begin, best->at};
      return PatternMatch{std::move(best->groups)};
    }
    return std::nullopt;
  }

 private:
  enum class Step : std::uint8_t { None, Match, EndGroup, NextRound, EndOptionalRound };
  using List = std::uint32_t;  // 0 is empty
  using Task =
      std::tuple<Step, NodeId, std::uint32_t, List>;  // with a count of rounds, and the rest
  struct Thread {
    List list;
    std::size_t at;
    std::uint32_t empty_rounds;  // of the optional rounds under way, those that have read nothing
    Groups groups;
  };
  using Tried = HashSet<std::tuple<List, std::size_t, std::uint32_t>>;

  List before(List rest, Step step, NodeId node, std::uint32_t rounds = 0) {
    return tasks_.number({step, node, rounds, rest});
  }

  // Offers each way through the node to `accept`, best first, until it takes one.
  bool run(NodeId node, std::size_t at, Groups groups, Tried& tried,  // NOLINT(misc-no-recursion)
           const std::function<bool(const Thread&)>& accept) {
    std::vector<Thread> stack{{before(0, Step::Match, node), at, 0, std::move(groups)}};
    while (!stack.empty()) {
      Thread thread = std::move(stack.back());
      stack.pop_back();
      while (tried.emplace(thread.list, thread.at, thread.empty_rounds).second) {
        budget_.poll(2);
        if (thread.list == 0 && accept(thread)) return true;
        if (thread.list == 0 || !advance(thread, stack)) break;
      }
    }
    return false;
  }

  // Takes the thread's best choice, and leaves the others on the stack. False if it has none.
  bool advance(Thread& thread, std::vector<Thread>& stack) {  // NOLINT(misc-no-recursion)
    const auto [step, id, rounds, rest] = tasks_[thread.list];
    thread.list = rest;
    if (step == Step::Match) return match(id, thread, stack);
    if (step == Step::EndGroup) {
      PatternMatch::Span& span = thread.groups[pattern_[id].index];
      if (span) span->second = thread.at;
      return true;
    }
    if (step == Step::EndOptionalRound && thread.empty_rounds > 0) {
      --thread.empty_rounds;
      if (pattern_.dialect == Pattern::Dialect::Js) return false;
      if (pattern_.dialect == Pattern::Dialect::Python) return true;  // the repeat ends here
    }
    return repeat(id, rounds, thread, stack);
  }

  bool repeat(NodeId id, std::uint32_t done, Thread& thread, std::vector<Thread>& stack) {
    const Pattern::Node& node = pattern_[id];
    if (done == node.high) return true;
    const bool optional = done >= node.low;
    Thread leaving = thread;
    const std::uint32_t next = optional && node.high == Pattern::kEndless ? done : done + 1;
    thread.list =
        before(thread.list, optional ? Step::EndOptionalRound : Step::NextRound, id, next);
    thread.list = before(thread.list, Step::Match, node.children[0]);
    if (pattern_.dialect == Pattern::Dialect::Js && pattern_.groups != 0) {
      for (const std::uint32_t group : pattern_.groups_in(node.children[0]))
        thread.groups[group].reset();
    }
    if (!optional) return true;
    ++thread.empty_rounds;
    if (node.lazy) std::swap(thread, leaving);
    stack.push_back(std::move(leaving));
    return true;
  }

  bool match(NodeId id, Thread& thread, std::vector<Thread>& stack) {  // NOLINT(misc-no-recursion)
    const Pattern::Node& node = pattern_[id];
    switch (node.op) {
      case Op::Letters:
        thread.empty_rounds = 0;
        ++thread.at;
        return thread.at <= text_.size() && pattern_.contains(node, text_[thread.at - 1]);
      case Op::Sequence:
        for (std::size_t i = node.children.size(); i-- > 0;)
          thread.list = before(thread.list, Step::Match, node.children[i]);
        return true;
      case Op::Choice:
        for (std::size_t i = node.children.size(); i-- > 0;) {
          stack.emplace_back(thread).list = before(thread.list, Step::Match, node.children[i]);
        }
        return false;
      case Op::Repeat:
        return repeat(id, 0, thread, stack);
      case Op::Group:
        thread.groups[node.index] = {thread.at, thread.at};
        thread.list =
            before(before(thread.list, Step::EndGroup, id), Step::Match, node.children[0]);
        return true;
      case Op::Atomic: {
        Tried tried;
        return run(node.children[0], thread.at, thread.groups, tried, [&](const Thread& inner) {
          if (inner.at != thread.at) thread.empty_rounds = 0;
          thread.at = inner.at;
          thread.groups = inner.groups;
          return true;
        });
      }
      default:
        return sees(id, thread.at) != node.negated;
    }
  }

  // Whether the body of a look-around matches there.
  bool sees(NodeId id, std::size_t at) {  // NOLINT(misc-no-recursion)
    const NodeId body = pattern_[id].children[0];
    const bool ahead = pattern_[id].op == Op::Ahead;
    if (pattern_[body].op == Op::Letters) {
      return ahead ? at < text_.size() && pattern_.contains(pattern_[body], text_[at])
                   : at > 0 && pattern_.contains(pattern_[body], text_[at - 1]);
    }
    Tried tried;
    const Groups none(pattern_.groups + 1);
    if (ahead) return run(body, at, none, tried, [](const Thread& /*thread*/) { return true; });
    if (!ends_.contains(body)) {
      std::vector<bool> ends(text_.size() + 1);
      for (std::size_t begin = 0; begin <= text_.size(); ++begin) {
        run(body, begin, none, tried, [&](const Thread& thread) {
          ends[thread.at] = true;
          return false;
        });
      }
      ends_[body] = std::move(ends);
    }
    return ends_[body][at];
  }

  Budget& budget_;
  const Pattern& pattern_;
  WordView text_;
  Numbering<Task> tasks_;
  HashMap<NodeId, std::vector<bool>> ends_;  // of the matches of each look-behind's body
};

}  // namespace

std::optional<PatternMatch> first_match(Budget& budget, const Pattern& pattern, WordView text,
                                        MatchRules rules) {
  return Backtracker(budget, pattern, text).search(rules);
}

}  // namespace bobbin
