// Children first, then the first rule that changes the term, then the same for its result.
//
// Flattening (and a (and b (and c ...))) from the inside would copy each member once a level. So
// nested operators of one kind that nothing else uses are opened from the outside, in one go.
#include "rewrite/engine.h"

#include <string>

namespace bobbin::rules {
namespace {

constexpr KindSet kAssociative =
    on(Kind::And, Kind::Or, Kind::Add, Kind::Concat, Kind::ReConcat, Kind::ReUnion, Kind::ReInter);

bool is_associative(Term term) { return kAssociative.contains(term.kind()); }

}  // namespace

RuleEngine::RuleEngine(Context& context) : tools_(context) {
  for (const Rule* rule : all_rules()) {
    for (std::size_t kind = 0; kind < rules_.size(); ++kind) {
      if (rule->kinds.contains(static_cast<Kind>(kind))) rules_[kind].push_back(rule);
    }
  }
}

Term RuleEngine::known(Term term) const {
  if (term.size() == 0) return term;
  return term.id() < normal_forms_.size() ? normal_forms_[term.id()] : Term();
}

void RuleEngine::remember(Term term, Term normal_form) {
  if (term.id() >= normal_forms_.size()) normal_forms_.resize(tools_.terms.size());
  normal_forms_[term.id()] = normal_form;
}

TermSet RuleEngine::shared_subterms(Term root) const {
  TermSet seen;
  TermSet shared;
  Terms stack{root};
  while (!stack.empty()) {
    const Term term = stack.back();
    stack.pop_back();
    tools_.context.budget.poll();
    for (const Term child : term.children()) {
      if (known(child)) continue;
      if (seen.insert(child).second) {
        stack.push_back(child);
      } else if (is_associative(child)) {
        shared.insert(child);
      }
    }
  }
  return shared;
}

Terms RuleEngine::operands_of(Term term, const TermSet& shared) const {
  if (!is_associative(term)) return {term.children().begin(), term.children().end()};
  Terms operands;
  Terms stack(term.children().rbegin(), term.children().rend());
  while (!stack.empty()) {
    const Term next = stack.back();
    stack.pop_back();
    tools_.context.budget.poll();
    if (next.kind() == term.kind() && !known(next) && !shared.contains(next)) {
      stack.insert(stack.end(), next.children().rbegin(), next.children().rend());
    } else {
      operands.push_back(next);
    }
  }
  return operands;
}

Term RuleEngine::apply_rules(Term term) {
  for (const Rule* rule : rules_[static_cast<std::size_t>(term.kind())]) {
    tools_.context.budget.poll(2);
    const Term result = rule->apply(tools_, term);
    if (!result || result == term) continue;
    tools_.context.statistics.add(std::string("rewrite.").append(rule->name));
    if (observer) observer(*rule, term, result);
    return result;
  }
  return term;
}

// Returns a term whose normal form the frame needs first, or null once its own is known.
Term RuleEngine::advance(Frame& frame) {
  for (; frame.done < frame.operands.size(); ++frame.done) {
    Term& operand = frame.operands[frame.done];
    if (!known(operand)) return operand;
    operand = known(operand);
    if (frame.done == 0 && frame.term.is(Kind::Ite) && operand.is_value()) {
      frame.operands[operand.is_true() ? 2 : 1] = frame.operands[operand.is_true() ? 1 : 2];
    }
  }
  if (!frame.rebuilt) {
    tools_.earn_credit();
    frame.rebuilt = tools_.terms.with_children(frame.term, frame.operands);
    frame.next = known(frame.rebuilt) ? frame.rebuilt : apply_rules(frame.rebuilt);
    if (frame.next == frame.rebuilt && !known(frame.next)) remember(frame.next, frame.next);
  }
  const Term result = known(frame.next);
  if (!result) return frame.next;
  remember(frame.rebuilt, result);
  remember(frame.term, result);
  return {};
}

Term RuleEngine::rewrite(Term root) {
  if (known(root)) return known(root);
  const TermSet shared = shared_subterms(root);
  TermSet open{root};
  std::vector<Frame> stack;
  stack.push_back({root, operands_of(root, shared)});
  while (!stack.empty()) {
    const Term needed = advance(stack.back());
    if (!needed) {
      open.erase(stack.back().term);
      stack.pop_back();
    } else if (open.insert(needed).second) {
      stack.push_back({needed, operands_of(needed, shared)});
    } else {
      // Rules that undo each other must not hang the solver; the term is still equivalent.
      tools_.context.statistics.add("rewrite.cycles");
      remember(needed, needed);
    }
  }
  return known(root);
}

}  // namespace bobbin::rules
