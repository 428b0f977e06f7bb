#include "pattern/internal/program.h"

#include "base/hash.h"
#include "base/limits.h"

namespace bobbin::pattern {
namespace {

using Code = Instruction::Code;
using Op = Pattern::Op;

class Compiler {
 public:
  Compiler(Context& context, Program& program)
      : context_(context), program_(program), pattern_(program.pattern) {}

  void run() {
    const Address start = add({});
    tasks_.push_back({pattern_.root, start, add({Code::Match})});
    while (!tasks_.empty()) {
      task_ = tasks_.back();
      tasks_.pop_back();
      Instruction first = expand();
      first.fence = task_.fence;
      first.owner = task_.owner;
      program_.instructions[task_.slot] = first;
    }
  }

 private:
  // A node whose first instruction goes into `slot`.
  struct Task {
    Pattern::NodeId node = 0;
    Address slot = kNowhere;
    Address next = kNowhere;
    Address fence = kNowhere;
    Address owner = kNowhere;
  };

  Address add(Instruction instruction) {
    const std::size_t most = limit<"pattern.instructions">(context_);
    if (program_.instructions.size() >= most) {
      throw GaveUp("a pattern is too large: it unrolls to more than " + std::to_string(most) +
                   " instructions");
    }
    context_.budget.poll();
    instruction.fence = task_.fence;
    instruction.owner = task_.owner;
    program_.instructions.push_back(instruction);
    return static_cast<Address>(program_.instructions.size() - 1);
  }

  // Where the node will begin.
  Address then(Pattern::NodeId node, Address next) {
    return tasks_.emplace_back(Task{node, add({}), next, task_.fence, task_.owner}).slot;
  }

  Instruction expand() {
    const Pattern::Node& node = pattern_[task_.node];
    Address next = task_.next;
    switch (node.op) {
      case Op::Letters:
        return {Code::Letters, next, kNowhere, task_.node};
      case Op::Sequence:
        for (std::size_t i = node.children.size(); i-- > 0;) next = then(node.children[i], next);
        return {Code::Jump, next};
      case Op::Choice:
        return {Code::Jump, choice(node)};
      case Op::Repeat:
        return {Code::Jump, repeat(node)};
      case Op::Group:
        next = add({Code::Close, next, kNowhere, task_.node});
        return {Code::Open, then(node.children[0], next), kNowhere, task_.node};
      case Op::Atomic: {
        const Address fence = add({Code::Jump, next});
        next = then(node.children[0], fence);
        tasks_.back().fence = fence;
        return {Code::Jump, next};
      }
      default:
        return {node.op == Op::Ahead ? Code::Ahead : Code::Behind, next, body_of(node), task_.node};
    }
  }

  // A balanced tree of splits, so that no path through it is long.
  Address choice(const Pattern::Node& node) {
    std::vector<Address> heads;
    for (const Pattern::NodeId child : node.children) heads.push_back(then(child, task_.next));
    while (heads.size() > 1) {
      std::vector<Address> joined;
      for (std::size_t i = 0; i < heads.size(); i += 2) {
        joined.push_back(i + 1 < heads.size() ? add({Code::Split, heads[i], heads[i + 1]})
                                              : heads[i]);
      }
      heads = std::move(joined);
    }
    return heads[0];
  }

  Address body_of(const Pattern::Node& look) {
    const auto [entry, added] = bodies_.try_emplace({look.op, look.children[0]});
    if (added) {
      const Address body = entry->second = add({});
      tasks_.push_back({look.children[0], body, add({Code::Match}), kNowhere, body});
      program_.instructions.back().owner = body;
      if (look.op == Op::Behind) program_.behinds.push_back(body);
    }
    return entry->second;
  }

  Address round(Pattern::NodeId body, Address next) {
    const Address begin = then(body, next);
    const bool resets = pattern_.dialect == Pattern::Dialect::Js && pattern_.groups != 0;
    return resets ? add({Code::Reset, begin, kNowhere, body}) : begin;
  }

  // After an empty round, Python leaves the repeat and JavaScript fails. RE2 goes on, and has no
  // such round in an endless repeat whose order matters.
  Address optional_round(const Pattern::Node& node, Address next) {
    const Pattern::NodeId body = node.children[0];
    const bool goes_on =
        pattern_.dialect == Pattern::Dialect::Re2 && node.high != Pattern::kEndless;
    if (!pattern_[body].nullable || goes_on) return round(body, next);
    const Address if_empty =
        pattern_.dialect == Pattern::Dialect::Js ? add({Code::Fail}) : task_.next;
    return add({Code::Enter, round(body, add({Code::Leave, next, if_empty}))});
  }

  Address repeat(const Pattern::Node& node) {
    const bool endless = node.high == Pattern::kEndless;
    Address next = task_.next;
    for (std::uint32_t left = endless ? 1 : node.high - node.low; left > 0; --left) {
      const Address split = add({Code::Split});
      const Address more = optional_round(node, endless ? split : next);
      program_.instructions[split].next = node.lazy ? task_.next : more;
      program_.instructions[split].other = node.lazy ? more : task_.next;
      next = split;
    }
    for (std::uint32_t left = node.low; left > 0; --left) next = round(node.children[0], next);
    return next;
  }

  Context& context_;
  Program& program_;
  const Pattern& pattern_;
  Task task_;
  std::vector<Task> tasks_;
  HashMap<std::pair<Op, Pattern::NodeId>, Address> bodies_;
};

}  // namespace

Program::Program(Context& context, const Pattern& source) : pattern(source) {
  Compiler(context, *this).run();
}

}  // namespace bobbin::pattern
