// NOLINTBEGIN(misc-no-recursion): Depth bounds it
#include "pattern/internal/futures.h"

namespace bobbin::pattern {

using Code = Instruction::Code;

Depth::Depth(int& depth) : depth_(depth) {
  constexpr int kDeepest = 2000;
  if (depth >= kDeepest)
    throw GaveUp("a pattern is too large: it has too many choices at one place");
  ++depth;
}

// Threads that differ only in what they record make the same claim.
Bdd Claims::claim(Address address, Goal goal) {
  for (; address != goal; address = program[address].next) {
    const Code code = program[address].code;
    if (code == Code::Match && !keeps_ends) return Bdd::True;
    if (code != Code::Jump && code != Code::Open && code != Code::Close && code != Code::Reset &&
        code != Code::Leave) {
      return bdds.variable(1 + numbers.number({address, goal}));
    }
  }
  return Bdd::True;
}

bool Futures::reads(const Instruction& letters) const {
  return letter_ && program_.pattern.contains(program_.pattern[letters.node], *letter_);
}

Thread Futures::after(Thread thread) const {
  const Instruction& instruction = program_[thread.address];
  if (instruction.code == Code::Enter) return {instruction.next, thread.empty_rounds + 1};
  if (instruction.code == Code::Leave && thread.empty_rounds > 0)
    return {instruction.other, thread.empty_rounds - 1};
  return {instruction.next, thread.empty_rounds};
}

Bdd Futures::success(Thread thread, Goal goal) {
  const std::tuple key(thread.address, thread.empty_rounds, goal);
  if (const auto known = successes_.find(key); known != successes_.end()) return known->second;
  const Depth depth(claims_.depth);
  const Bdd result = thread.address == goal ? Bdd::True : compute(thread, goal);
  return successes_[key] = result;
}

Bdd Futures::compute(Thread thread, Goal goal) {
  const Instruction& instruction = program_[thread.address];
  switch (instruction.code) {
    case Code::Fail:
      return Bdd::False;
    case Code::Match:
      return goal == kLaterMatch ? Bdd::False : Bdd::True;
    case Code::Letters:
      return reads(instruction)
                 ? claims_.claim(instruction.next, goal == kLaterMatch ? kMatch : goal)
                 : Bdd::False;
    case Code::Split: {
      const Bdd first = success(after(thread), goal);
      if (first == Bdd::True) return first;
      const Bdd second = success({instruction.other, thread.empty_rounds}, goal);
      return bdds_.either(first, bdds_.both(second, may_backtrack(thread)));
    }
    case Code::Ahead:
    case Code::Behind: {
      const Bdd test = holds(instruction);
      return test == Bdd::False ? test : bdds_.both(test, success(after(thread), goal));
    }
    default:
      return success(after(thread), goal);
  }
}

Bdd Futures::may_backtrack(Thread at_split) {
  const Address fence = program_[at_split.address].fence;
  return fence == kNowhere ? Bdd::True : bdds_.negation(success(after(at_split), fence));
}

Bdd Futures::holds(const Instruction& look) {
  const Bdd seen =
      look.code == Code::Ahead ? success({look.other}, kMatch) : behind(look.other).holds;
  return program_.pattern[look.node].negated ? bdds_.negation(seen) : seen;
}

Bdd Futures::derivative(Bdd condition, bool later) {
  if (Bdds::is_constant(condition)) return condition;
  if (const auto known = derivatives_.find({condition, later}); known != derivatives_.end())
    return known->second;
  const Depth depth(claims_.depth);
  const auto [variable, low, high] = bdds_[condition];
  const auto [address, goal] = claims_.numbers[variable - 1];
  const Bdd test = success({address}, later && goal == kMatch ? kLaterMatch : goal);
  const Bdd then = test == Bdd::False ? test : derivative(high, later);
  const Bdd result = bdds_.ite(test, then, test == Bdd::True ? test : derivative(low, later));
  return derivatives_[{condition, later}] = result;
}

const Futures::Behind& Futures::behind(Address body) {
  if (const auto known = behinds_.find(body); known != behinds_.end()) return known->second;
  std::vector<std::pair<Thread, Bdd>> stack{{{body}, Bdd::True}};
  for (const auto& [address, condition] : past_) {
    if (program_[address].owner == body) stack.emplace_back(Thread{address}, derivative(condition));
  }
  Behind result;
  HashMap<std::pair<Address, std::uint32_t>, Bdd> reached;
  while (!stack.empty()) {
    auto [thread, condition] = stack.back();
    stack.pop_back();
    Bdd& before = reached[{thread.address, thread.empty_rounds}];
    if (bdds_.but_not(condition, before) == Bdd::False) continue;
    before = bdds_.either(before, condition);
    const Instruction& instruction = program_[thread.address];
    if (instruction.code == Code::Match) {
      result.holds = bdds_.either(result.holds, condition);
    } else if (instruction.code == Code::Letters) {
      if (reads(instruction))
        result.threads[instruction.next] =
            bdds_.either(result.threads[instruction.next], condition);
    } else if (instruction.code != Code::Fail) {
      if (instruction.code == Code::Split) {
        stack.emplace_back(Thread{instruction.other, thread.empty_rounds},
                           bdds_.both(condition, may_backtrack(thread)));
      } else if (instruction.code == Code::Ahead || instruction.code == Code::Behind) {
        condition = bdds_.both(condition, holds(instruction));
      }
      stack.emplace_back(after(thread), condition);
    }
  }
  return behinds_[body] = std::move(result);
}

Past Futures::next_past() {
  Past past;
  for (const Address body : program_.behinds)
    std::ranges::copy(behind(body).threads, std::back_inserter(past));
  return past;
}

}  // namespace bobbin::pattern
// NOLINTEND(misc-no-recursion)
