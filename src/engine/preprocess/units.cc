// What one formula of a conjunction says holds inside the others: beside len x = 3, the formula
// (or (<= (len x) 1) p) is p.
//
// The formula that states a fact is kept, and is changed only by facts about smaller terms. So no
// two facts can simplify each other away.
#include "engine/preprocess/passes.h"
#include "theory/atoms.h"

namespace bobbin::preprocess {
namespace {

bool is_same_homomorphism(Term a, Term b) {
  if (a.kind() != b.kind()) return false;
  if (a.is(Kind::ToLower) || a.is(Kind::ToUpper)) return true;
  return a.is(Kind::ReplaceAll) && a[1] == b[1] && a[2] == b[2] && a[1].is_value() &&
         a[1].word().size() == 1;
}

class Facts {
 public:
  Facts(Context& context, TermSpan formulas, Premises& premises)
      : context_(context), terms_(context.terms), premises_(premises) {
    for (const Term formula : formulas) learn(formula);
  }

  Term simplified(Term formula) {
    const Term atom = atom_of(formula);
    if (const Term truth = implied_truth(atom)) {
      return formula == atom ? truth : terms_.negation(truth);
    }
    const bool gives_value = formula.is(Kind::Equal) && stated_value(formula[0]) == formula[1];
    const Term result = gives_value ? terms_.equal(inside(atom[0]), atom[1]) : inside(atom);
    return formula == atom ? result : terms_.negation(result);
  }

  // t = c wherever two bounds leave no other value.
  void add_pinned(Terms& formulas) {
    for (const Term sum : bounded_) {
      const Limits& limits = limits_.at(sum);
      if (limits.above && limits.at_most &&
          limits.above[1].integer() + 1 == limits.at_most[1].integer()) {
        formulas.push_back(terms_.equal(sum, limits.at_most[1]));
      }
    }
  }

 private:
  // The tightest atoms (<= sum c) that are asserted false and true.
  struct Limits {
    Term above;
    Term at_most;
  };

  void learn(Term formula) {
    const Term atom = atom_of(formula);
    const bool holds = atom == formula;
    values_.emplace(atom, terms_.boolean(holds));
    if (formula.is(Kind::Equal) && formula[1].is_value()) values_.emplace(formula[0], formula[1]);
    if (!atom.is(Kind::LessEqual)) return;
    const auto [entry, added] = limits_.try_emplace(atom[0]);
    if (added) bounded_.push_back(atom[0]);
    Term& limit = holds ? entry->second.at_most : entry->second.above;
    if (!limit || (atom[1].integer() < limit[1].integer()) == holds) limit = atom;
  }

  Term stated_value(Term term) const {
    const auto entry = values_.find(term);
    return entry == values_.end() ? Term() : entry->second;
  }

  // Null if the bounds that other atoms state do not settle this one.
  Term truth_from_bounds(Term atom) const {
    if (!atom.is(Kind::LessEqual) && !atom.is(Kind::Equal)) return {};
    const auto entry = limits_.find(atom[0]);
    if (entry == limits_.end()) return {};
    const auto [above, at_most] = entry->second;
    const Integer& constant = atom[1].integer();
    if (above && above != atom && constant <= above[1].integer()) return terms_.boolean(false);
    if (!at_most || at_most == atom) return {};
    if (atom.is(Kind::Equal))
      return constant > at_most[1].integer() ? terms_.boolean(false) : Term();
    return constant >= at_most[1].integer() ? terms_.boolean(true) : Term();
  }

  // A homomorphism keeps a factor a factor, and an affix an affix.
  Term truth_from_preimages(Term test) const {
    for (Terms operands{test[0], test[1]}; is_same_homomorphism(operands[0], operands[1]);) {
      operands = {operands[0][0], operands[1][0]};
      const Term earlier = terms_.with_children(test, operands);
      if (const Term truth = stated_value(earlier); truth && truth.is_true()) {
        premises_.push_back({test, earlier});
        return truth;
      }
    }
    return {};
  }

  Term implied_truth(Term atom) const {
    const bool finds_part =
        atom.is(Kind::Contains) || atom.is(Kind::PrefixOf) || atom.is(Kind::SuffixOf);
    return finds_part ? truth_from_preimages(atom) : truth_from_bounds(atom);
  }

  Term known(Term term) const {
    const Term value = stated_value(term);
    return value ? value : implied_truth(term);
  }

  Term rebuilt(Term term) {
    Terms children;
    for (const Term child : term.children()) children.push_back(results_.at(child));
    return terms_.with_children(term, children);
  }

  // Uses the facts on the term's proper subterms.
  Term inside(Term term) {
    const auto is_open = [&](Term t) { return !t.is_ground() && !known(t); };
    for (const Term child : term.children()) {
      fold(child, results_, is_open, [&](Term t) {
        context_.budget.poll(2);
        if (t.is_ground()) return t;
        const Term value = known(t);
        return value ? value : rebuilt(t);
      });
    }
    return rebuilt(term);
  }

  Context& context_;
  TermStore& terms_;
  Premises& premises_;
  TermMap<Term> values_;
  TermMap<Limits> limits_;
  Terms bounded_;
  TermMap<Term> results_;
};

}  // namespace

bool propagate_units(Context& context, Terms& formulas, Premises& premises) {
  if (formulas.size() < 2) return false;
  Facts facts(context, formulas, premises);
  Terms results;
  for (const Term formula : formulas) results.push_back(facts.simplified(formula));
  facts.add_pinned(results);
  if (results == formulas) return false;
  for (const Term formula : formulas) {
    const Term atom = atom_of(formula);
    const bool compares = (atom.is(Kind::Equal) || atom.is(Kind::LessEqual)) && atom[1].is_value();
    premises.push_back({compares ? atom[0] : atom, formula});
  }
  formulas = std::move(results);
  return true;
}

}  // namespace bobbin::preprocess
