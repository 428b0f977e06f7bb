#include "engine/assertion_stack.h"

#include <algorithm>

#include "engine/preprocess/passes.h"
#include "evaluate/evaluator.h"

namespace bobbin {

void AssertionStack::follow(TermSpan assertions) {
  const std::size_t kept =
      std::ranges::mismatch(assertions, entries_, {}, {}, &Entry::assertion).in1 -
      assertions.begin();
  while (entries_.size() > kept) pop();
  for (const Term assertion : assertions.subspan(kept)) push(assertion);
}

Term AssertionStack::substituted(Term term) {
  Terms children;
  return fold(
      term, substituted_, [](Term) { return true; },
      [&](Term next) {
        context_.budget.poll();
        subterms_.push_back(next);
        children.clear();
        for (const Term child : next.children()) children.push_back(substituted_.at(child));
        const bool taken =
            !preprocess::needs_elimination(next) && std::ranges::count(children, Term()) == 0;
        return taken ? context_.terms.with_children(next, children) : Term();
      });
}

bool AssertionStack::define(Entry& entry, Term variable, Term value) {
  if (!variable.is(Kind::Variable) || substituted_.contains(variable)) return false;
  const Term replacement = substituted(value);
  if (!replacement || substituted_.contains(variable)) return false;
  subterms_.push_back(variable);
  substituted_.emplace(variable, replacement);
  entry.defined = variable;
  entry.value = value;
  return true;
}

void AssertionStack::push(Term assertion) {
  Entry entry{assertion, conjuncts_.size(), subterms_.size()};
  try {
    const bool defines =
        assertion.is(Kind::Equal) && assertion[0].sort() != Sort::Regex &&
        (define(entry, assertion[0], assertion[1]) || define(entry, assertion[1], assertion[0]));
    if (const Term formula = defines ? Term() : substituted(assertion)) {
      const Terms parts = preprocess::conjuncts_in_normal_form(context_, {&formula, 1});
      conjuncts_.insert(conjuncts_.end(), parts.begin(), parts.end());
    }
  } catch (...) {
    roll_back(entry);
    throw;
  }
  entries_.push_back(entry);
}

void AssertionStack::roll_back(const Entry& entry) {
  conjuncts_.resize(entry.first_conjunct);
  for (; subterms_.size() > entry.first_subterm; subterms_.pop_back())
    substituted_.erase(subterms_.back());
}

void AssertionStack::pop() {
  roll_back(entries_.back());
  entries_.pop_back();
}

Terms AssertionStack::origins(TermSpan conjuncts) const {
  const TermSet wanted(conjuncts.begin(), conjuncts.end());
  Terms assertions;
  for (std::size_t i = 0; i < entries_.size(); ++i) {
    bool needed = static_cast<bool>(entries_[i].defined);
    for (std::size_t j = conjuncts_of(i); j < conjuncts_of(i + 1); ++j)
      needed = needed || wanted.contains(conjuncts_[j]);
    if (needed) assertions.push_back(entries_[i].assertion);
  }
  return assertions;
}

void AssertionStack::extend(Model& model) const {
  Evaluation evaluation(context_, model);
  for (const Entry& entry : entries_) {
    if (entry.defined) model.variables[entry.defined] = evaluation.compressed(entry.value);
  }
}

}  // namespace bobbin
