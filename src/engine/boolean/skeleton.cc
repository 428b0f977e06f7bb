#include "engine/boolean/skeleton.h"

#include <algorithm>

#include "theory/atoms.h"

namespace bobbin {

Skeleton::Skeleton(Context& context, Reduction& reduction)
    : context_(context), reduction_(reduction), solver_(context), facts_(context) {}

Term Skeleton::selector(Term formula) {
  Term& selector = selectors_[formula];
  if (!selector) {
    selector = context_.terms.variable(Sort::Bool, "selector");
    add(context_.terms.implies(selector, formula));
  }
  return selector;
}

void Skeleton::exclude(TermSpan literals, Term guard) {
  TermStore& terms = context_.terms;
  Terms clause;
  for (const Term literal : literals) clause.push_back(terms.negation(literal));
  if (guard) clause.push_back(terms.negation(guard));
  solver_.add(terms.any(clause));
}

void Skeleton::add_queued() {
  TermStore& terms = context_.terms;
  const auto add_with_facts = [&](Term formula) {
    solver_.add(formula);
    for (const Term fact : facts_.about(formula)) solver_.add(fact);
  };
  std::ranges::copy(reduction_.take_axioms(), std::back_inserter(queue_));
  visit_subterms(queue_, [&](Term term) {
    if (!is_string_atom(term)) return has_string_atom(context_, term);
    if (linked_.contains(term)) return false;
    for (const Term literal : {term, terms.negation(term)}) {
      const Term lengths = implied_by(context_, literal);
      if (!lengths.is_true()) add_with_facts(terms.implies(literal, lengths));
    }
    linked_.insert(term);
    return false;
  });
  for (; !queue_.empty(); queue_.pop_back()) add_with_facts(queue_.back());
}

bool Skeleton::check(TermSpan assumptions) {
  add_queued();
  return solver_.check(assumptions);
}

Value Skeleton::value(Term variable) {
  if (variable.sort() == Sort::Bool) return solver_.truth(variable);
  return solver_.value(variable);
}

// The children that give a connective its value.
Terms Skeleton::justify(Term formula, bool truth, const TermSet& justified) {
  if (formula.is(Kind::Ite)) return {formula[0], formula[solver_.truth(formula[0]) ? 1 : 2]};
  if (!formula.is(truth ? Kind::Or : Kind::And)) {
    return {formula.children().begin(), formula.children().end()};
  }
  Term best;
  const auto cost = [&](Term child) {
    return std::pair(!justified.contains(atom_of(child)), has_string_atom(context_, child));
  };
  for (const Term child : formula.children()) {
    if (solver_.truth(child) == truth && (!best || cost(child) < cost(best))) best = child;
  }
  return {best};
}

Skeleton::Assignment Skeleton::assignment(TermSpan goal) {
  Assignment result;
  TermSet justified;
  TermSet scanned;
  Terms queue(goal.begin(), goal.end());
  Terms to_scan;
  // Breadth first, so that what the goal forces is known before a disjunct is chosen.
  for (std::size_t next = 0; next < queue.size(); ++next) {
    const Term formula = atom_of(queue[next]);
    context_.budget.poll(4 + formula.size());
    if (formula.is_value() || !justified.insert(formula).second) continue;
    const bool truth = solver_.truth(formula);
    const bool splits = formula.is(truth ? Kind::And : Kind::Or);
    if (splits || (!is_string_atom(formula) && has_string_atom(context_, formula))) {
      std::ranges::copy(justify(formula, truth, justified), std::back_inserter(queue));
      continue;
    }
    result.literals.push_back(truth ? formula : context_.terms.negation(formula));
    for (to_scan = {formula}; !to_scan.empty();) {
      const Term term = to_scan.back();
      to_scan.pop_back();
      if (term.is_ground() || !scanned.insert(term).second) continue;
      to_scan.insert(to_scan.end(), term.children().begin(), term.children().end());
      if (const Reduction::StandIn* stand_in = reduction_.find(term)) {
        result.stand_ins.push_back(term);
        queue.push_back(stand_in->axiom);
        queue.insert(queue.end(), stand_in->lemmas.begin(), stand_in->lemmas.end());
        if (!stand_in->term.is(Kind::Ite)) to_scan.push_back(stand_in->term);
      }
    }
  }
  return result;
}

}  // namespace bobbin
