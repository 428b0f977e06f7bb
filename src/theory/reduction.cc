#include "theory/reduction.h"

#include <algorithm>

#include "base/limits.h"
#include "evaluate/evaluator.h"
#include "rewrite/rewriter.h"
#include "theory/axioms.h"
#include "theory/numerals.h"
#include "theory/replace_all.h"

namespace bobbin {
namespace {

// The argument whose value, once known, brings the term within the core's reach.
Term pivot_of(Term term) {
  Term pivot;
  visit_subterms(term.children().subspan(1), [&](Term next) {
    if (pivot || next.is_ground()) return false;
    if (next.sort() != Sort::Regex) pivot = next;
    return !pivot;
  });
  return pivot;
}

bool has_varying_pattern(Term term) { return term.is(Kind::ReplaceAll) && !term[1].is_ground(); }

}  // namespace

bool needs_reduction(Context& context, TermSpan formulas) {
  return any_open_subterm(formulas, [&](Term term) { return needs_axiom(context, term); });
}

Term Reduction::reduce(Term formula) {
  const auto descend = [](Term term) { return !term.is_ground(); };
  return fold(formula, reduced_, descend, [&](Term term) {
    context_.budget.poll(1 + term.size());
    if (term.size() == 0 || !descend(term)) return term;
    Terms children;
    for (const Term child : term.children()) children.push_back(reduced_.at(child));
    if (term.is(Kind::LessEqual) || term.is(Kind::Equal)) note_comparison(children[0], children[1]);
    const Term rebuilt = context_.terms.with_children(term, children);
    if (term.is(Kind::Contains) || term.is(Kind::InRegex)) note_atom(rebuilt);
    return replace(rebuilt);
  });
}

// From a to_int's first refinement on, its comparisons with constants are then exact.
void Reduction::note_comparison(Term number, Term constant) {
  const auto found = stand_ins_.find(number);
  if (found == stand_ins_.end() || !found->second.term.is(Kind::ToInt) || !constant.is_value())
    return;
  for (const Integer& bound : {constant.integer(), Integer(constant.integer() + 1)}) {
    if (bound > 0) found->second.compared.insert(bound);
  }
}

void Reduction::note_atom(Term atom) {
  const StandIn* subject = find(atom[0]);
  if (subject == nullptr || !has_varying_pattern(subject->term) ||
      subject->lemmas.size() > limit<"boolean.replacement-lemmas">(context_))
    return;
  if (noted_.insert(atom).second)
    pending_lemmas_.emplace_back(atom[0],
                                 replace_all_lemma(context_.terms, atom, atom[0], subject->term));
}

Term Reduction::replace(Term term) {
  if (!needs_axiom(context_, term, patterns_)) return term;
  if (const auto known = variables_.find(term); known != variables_.end()) return known->second;
  const Term variable = context_.terms.variable(term.sort(), std::string(name_of(term.kind())));
  pending_.emplace_back(variable, axiom_for(context_, variable, term, patterns_));
  stand_ins_[variable] = {term};
  return variables_[term] = variable;
}

Terms Reduction::take_axioms() {
  Terms axioms;
  // A poll may throw, so nothing is dropped until it is done. Reducing appends to both lists.
  while (axioms.size() < pending_.size() || !pending_lemmas_.empty()) {
    if (axioms.size() == pending_.size()) {
      const auto [variable, raw] = pending_lemmas_.front();
      tightened_.push_back(reduce(rewrite(context_, raw)));
      stand_ins_.at(variable).lemmas.push_back(tightened_.back());
      pending_lemmas_.erase(pending_lemmas_.begin());
      continue;
    }
    const auto [variable, raw] = pending_[axioms.size()];
    StandIn& stand_in = stand_ins_.at(variable);
    // The first axiom of a filling is the term itself, for the core to read.
    const bool literal = raw == context_.terms.equal(variable, stand_in.term);
    axioms.push_back(literal ? raw : reduce(rewrite(context_, raw)));
    stand_in.axiom = axioms.back();
  }
  pending_.clear();
  std::ranges::copy(std::exchange(tightened_, {}), std::back_inserter(axioms));
  return axioms;
}

const Reduction::StandIn* Reduction::find(Term variable) const {
  const auto found = stand_ins_.find(variable);
  return found == stand_ins_.end() ? nullptr : &found->second;
}

Term Reduction::refine(Term variable, const Model& candidate) {
  TermStore& terms = context_.terms;
  const StandIn& stand_in = stand_ins_.at(variable);
  const Term term = stand_in.term;
  if (has_exact_axiom(term)) return {};
  const Value assumed = evaluate(context_, candidate, variable);
  const Value actual = evaluate(context_, candidate, term);
  if (assumed == actual) return {};
  if (term.is(Kind::ToInt)) {
    return refine_number(variable, std::get<Integer>(assumed), std::get<Integer>(actual));
  }
  const bool repeats =
      term.is(Kind::InRegex) && (term[1].is(Kind::ReStar) || term[1].is(Kind::ReLoop));
  if (repeats && std::get<bool>(assumed) && !stand_in.unfolded) return unfold(variable);
  if (has_varying_pattern(term) && !stand_in.unfolded) {
    stand_ins_.at(variable).unfolded = true;
    pending_lemmas_.emplace_back(variable, unfolded_replace_all(terms, variable, term));
    return terms.boolean(true);
  }
  const Term pivot = pivot_of(term);
  const Term value = to_term(terms, evaluate(context_, candidate, pivot));
  TermMap<Term> instance{{pivot, value}};
  const Term known = terms.equal(pivot, value);
  const Term exact = terms.equal(variable, substitute(terms, term, instance));
  const Term hint = reduce(rewrite(context_, known));
  const Term instantiated = reduce(rewrite(context_, exact));
  // Already reduced, so it bypasses pending_, where a filling would be reduced again.
  const Term axiom = terms.ite(hint, instantiated, stand_in.axiom);
  stand_ins_.at(variable).axiom = axiom;
  tightened_.push_back(axiom);
  return hint;
}

Term Reduction::unfold(Term variable) {
  TermStore& terms = context_.terms;
  StandIn& stand_in = stand_ins_.at(variable);
  const Term unfolded = reduce(rewrite(context_, unfolded_repeat(context_, stand_in.term)));
  stand_in.axiom = terms.all({stand_in.axiom, terms.implies(variable, unfolded)});
  stand_in.unfolded = true;
  tightened_.push_back(stand_in.axiom);
  return terms.boolean(true);
}

Term Reduction::refine_number(Term variable, const Integer& assumed, const Integer& actual) {
  StandIn& stand_in = stand_ins_.at(variable);
  std::set<Integer> bounds = stand_in.bounds;
  bounds.insert(stand_in.compared.begin(), stand_in.compared.end());
  add_separating_bounds(bounds, assumed, actual);
  if (bounds.size() == stand_in.bounds.size()) return {};
  pending_.emplace_back(variable, number_axiom(context_, variable, stand_in.term[0], bounds));
  stand_in.bounds = std::move(bounds);
  return context_.terms.equal(variable, context_.terms.integer(actual));
}

}  // namespace bobbin
