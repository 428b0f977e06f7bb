#include "backend/gates.h"

#include <utility>

namespace bobbin::arith {
namespace {

constexpr std::uint64_t kWorkPerStep = 16;
constexpr std::uint64_t kRestartInterval = 128;

}  // namespace

Gates::Gates(Budget& budget, std::size_t most) : budget_(budget), most_(most) {
  gates_.push_back({.literal = native::kTrue});
}

Bit Gates::input() {
  gates_.emplace_back();
  return Bit::of(gates_.size() - 1);
}

Bit Gates::add(Kind kind, Bit a, Bit b, Bit c) {
  budget_.poll();
  if (gates_.size() >= most_) throw GaveUp("");
  const auto [entry, is_new] = shared_.try_emplace(
      {static_cast<std::uint32_t>(kind), a.code, b.code, c.code}, Bit::of(gates_.size()));
  if (is_new) gates_.push_back({kind, {a, b, c}});
  return entry->second;
}

Bit Gates::both(Bit a, Bit b) {
  if (b.code < a.code) std::swap(a, b);
  if (a == kZero || a == ~b) return kZero;
  return a == kOne || a == b ? b : add(Kind::And, a, b, kOne);
}

Bit Gates::differ(Bit a, Bit b) {
  const bool negated = a.negative() != b.negative();
  a = Bit::of(a.proposition());
  b = Bit::of(b.proposition());
  if (b.code < a.code) std::swap(a, b);
  const Bit plain = a == b ? kZero : a == kOne ? ~b : add(Kind::Xor, a, b, kOne);
  return negated ? ~plain : plain;
}

Bit Gates::choose(Bit condition, Bit then, Bit otherwise) {
  if (condition.negative()) {
    condition = ~condition;
    std::swap(then, otherwise);
  }
  if (condition == kOne || then == otherwise) return then;
  if (then.proposition() == 0 || otherwise.proposition() == 0) {
    if (then == kOne) return either(condition, otherwise);
    if (then == kZero) return both(~condition, otherwise);
    return otherwise == kOne ? either(~condition, then) : both(condition, then);
  }
  return add(Kind::Choice, condition, then, otherwise);
}

native::Literal Gates::literal_of(Bit bit) const {
  const native::Literal literal = *gates_[bit.proposition()].literal;
  return bit.negative() ? ~literal : literal;
}

void Gates::write_clauses(Bit root) {
  for (std::vector<Bit> stack{root}; !stack.empty();) {
    budget_.poll();
    Gate& gate = gates_[stack.back().proposition()];
    const std::size_t height = stack.size();
    for (const Bit operand : gate.operands) {
      if (!gates_[operand.proposition()].literal) stack.push_back(operand);
    }
    if (stack.size() != height) continue;
    stack.pop_back();
    if (gate.literal) continue;
    const native::Literal out = gate.literal.emplace(clauses_.add_proposition());
    const native::Literal a = literal_of(gate.operands[0]);
    const native::Literal b = literal_of(gate.operands[1]);
    if (gate.kind == Kind::Input) {
      inputs_.push_back(out);
    } else if (gate.kind == Kind::And) {
      clauses_.add({~out, a});
      clauses_.add({~out, b});
      clauses_.add({out, ~a, ~b});
    } else {
      const native::Literal then = gate.kind == Kind::Xor ? ~b : b;
      const native::Literal otherwise = gate.kind == Kind::Xor ? b : literal_of(gate.operands[2]);
      clauses_.add({~a, ~then, out});
      clauses_.add({~a, then, ~out});
      clauses_.add({a, ~otherwise, out});
      clauses_.add({a, otherwise, ~out});
    }
  }
}

// Once the inputs are assigned, propagation has assigned every gate.
std::optional<native::Literal> Gates::next_decision() {
  if (const std::optional<native::Literal> active = clauses_.most_active()) return active;
  for (; next_input_ < inputs_.size(); ++next_input_, ++work_) {
    const native::Literal input = inputs_[next_input_];
    if (clauses_.is_open(input)) return clauses_.was_true(input) ? input : ~input;
  }
  return std::nullopt;
}

bool Gates::solve() {
  for (; !required_.empty(); required_.pop_back()) {
    write_clauses(required_.back());
    clauses_.add({literal_of(required_.back())});
  }
  while (!clauses_.refuted()) {
    budget_.poll(std::exchange(work_, work_ % kWorkPerStep) / kWorkPerStep);
    if (!clauses_.propagate()) {
      clauses_.learn(clauses_.conflict());
      if (++conflicts_ % kRestartInterval == 0) clauses_.backtrack(0);
      next_input_ = 0;
    } else if (const std::optional<native::Literal> decision = next_decision()) {
      clauses_.decide(*decision);
    } else {
      return true;
    }
  }
  return false;
}

bool Gates::value(Bit bit) const {
  return gates_[bit.proposition()].literal ? clauses_.is_true(literal_of(bit)) : bit.negative();
}

}  // namespace bobbin::arith
