#include "procedures/straightline/split/orient.h"

#include <algorithm>

#include "procedures/straightline/split/congruence.h"
#include "term/parts.h"

namespace bobbin::split {
namespace {

// Cancels at the back. False if two letters clash there.
bool cancel_ends(TermStore& terms, Terms& left, Terms& right) {
  while (!left.empty() && !right.empty()) {
    if (left.back() == right.back()) {
      left.pop_back();
      right.pop_back();
      continue;
    }
    if (!left.back().is_value() || !right.back().is_value()) break;
    const bool left_longer = left.back().word().size() > right.back().word().size();
    Terms& longer = left_longer ? left : right;
    Terms& shorter = left_longer ? right : left;
    WordView rest = longer.back().word();
    if (!rest.ends_with(shorter.back().word())) return false;
    rest.remove_suffix(shorter.back().word().size());
    longer.back() = terms.string(rest);
    shorter.pop_back();
  }
  return true;
}

// Nothing if the sides cannot be equal.
std::optional<TermPair> without_common_ends(TermStore& terms, TermPair sides) {
  const auto mirror = [&](Terms& parts) {
    std::ranges::reverse(parts);
    for (Term& part : parts) {
      if (part.is_value()) part = reversed(terms, part);
    }
  };
  Terms left = parts_of(sides.first);
  Terms right = parts_of(sides.second);
  for (int end = 0; end < 2; ++end) {
    if (!cancel_ends(terms, left, right)) return std::nullopt;
    mirror(left);
    mirror(right);
  }
  return TermPair{terms.concat(left), terms.concat(right)};
}

// Sides that are equal exactly when the given ones are. Nothing if they cannot be.
std::optional<TermPair> cancelled(Context& context, TermPair sides) {
  for (;;) {
    const std::optional<TermPair> middles = without_common_ends(context.terms, sides);
    if (!middles) return middles;
    sides = without_injective_functions(context, *middles);
    if (sides == *middles) return sides;
  }
}

// One pass over the equations, which collects definitions that do not depend on each other.
class Pass {
 public:
  Pass(Context& context, SplitProblem& problem) : context_(context), problem_(problem) {}

  bool run() {
    std::vector<TermPair> pending = std::exchange(problem_.equations, {});
    for (std::size_t next = 0; next < pending.size(); ++next) {
      const auto [left, right] = pending[next];
      context_.budget.poll(10 + left.size() + right.size());
      const std::optional<TermPair> sides = cancelled(context_, {left, right});
      if (!sides || !sort(*sides, pending)) return false;
    }
    return true;
  }

  const std::vector<TermPair>& definitions() const { return definitions_; }

 private:
  bool sort(TermPair sides, std::vector<TermPair>& pending) {
    auto [left, right] = sides;
    if (left == right) return true;
    if (left.is_value()) std::swap(left, right);
    if (left.is_value()) return false;
    if (right.is_value() && right.word().empty() && left.is(Kind::Concat)) {
      for (const Term part : left.children()) pending.emplace_back(part, right);
      return true;
    }
    if (!define(left, right) && !define(right, left)) {
      if (right.is_value() && !free_variable(problem_, left)) {
        problem_.literals.push_back(context_.terms.equal(left, right));
      } else {
        problem_.equations.emplace_back(left, right);
      }
    }
    return true;
  }

  bool define(Term side, Term value) {
    const Term variable = free_variable(problem_, side);
    if (!variable || read_.contains(variable) || defined_.contains(variable)) return false;
    const TermSet reads = dependencies(problem_, value);
    context_.budget.poll(reads.size());
    const auto is_defined = [&](Term other) { return defined_.contains(other); };
    if (reads.contains(variable) || std::ranges::any_of(reads, is_defined)) return false;
    read_.insert(reads.begin(), reads.end());
    defined_.insert(variable);
    definitions_.emplace_back(variable, side == variable ? value : reversed(context_.terms, value));
    return true;
  }

  Context& context_;
  SplitProblem& problem_;
  std::vector<TermPair> definitions_;
  TermSet defined_;
  TermSet read_;
};

bool simplify_literals(Context& context, SplitProblem& problem) {
  TermStore& terms = context.terms;
  Terms implied;
  for (Term& literal : problem.literals) {
    if (!literal.is(Kind::Not)) continue;
    const Term atom = literal[0];
    if (is_string_equation(atom)) {
      context.budget.poll(10 + atom[0].size() + atom[1].size());
      const std::optional<TermPair> sides = cancelled(context, {atom[0], atom[1]});
      literal =
          terms.negation(sides ? terms.equal(sides->first, sides->second) : terms.boolean(false));
      // The delay search may refute this where it cannot see through the functions.
      const std::optional<TermPair> inner =
          sides ? differing_arguments(context, *sides) : std::nullopt;
      if (inner && !(inner->first.is(Kind::Variable) && inner->second.is(Kind::Variable))) {
        implied.push_back(terms.negation(terms.equal(inner->first, inner->second)));
      }
    } else {
      literal = terms.negation(atom);
    }
  }
  std::ranges::copy(implied, std::back_inserter(problem.literals));
  TermSet seen;
  std::erase_if(problem.literals,
                [&](Term literal) { return literal.is_true() || !seen.insert(literal).second; });
  for (const auto& [left, right] : problem.equations) {
    seen.insert({terms.equal(left, right), terms.equal(right, left)});
  }
  return std::ranges::none_of(problem.literals, [&](Term literal) {
    return literal.is_false() || (literal.is(Kind::Not) && seen.contains(literal[0]));
  });
}

}  // namespace

bool orient(Context& context, SplitProblem& problem) {
  for (;;) {
    Pass pass(context, problem);
    if (!pass.run()) return false;
    if (pass.definitions().empty()) return simplify_literals(context, problem);
    replace(context, problem, pass.definitions());
  }
}

}  // namespace bobbin::split
