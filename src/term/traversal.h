// Walks over terms without recursion. Each visits a shared subterm once.
#pragma once

#include <utility>
#include <vector>

#include "base/hash.h"
#include "term/term.h"

namespace bobbin {

template <class Value>
using TermMap = HashMap<Term, Value>;
using TermSet = HashSet<Term>;

// Calls visit(term) on the roots and, wherever it returns true, on the children: parents first.
template <class Visit>
void visit_subterms(TermSpan roots, Visit&& visit) {
  TermSet seen;
  Terms stack(roots.rbegin(), roots.rend());
  while (!stack.empty()) {
    const Term term = stack.back();
    stack.pop_back();
    if (seen.insert(term).second && visit(term)) {
      stack.insert(stack.end(), term.children().rbegin(), term.children().rend());
    }
  }
}

// Whether wanted(term) holds of a subterm. It looks inside a term only if descend(term) holds.
template <class Wanted, class Descend>
bool any_subterm(TermSpan roots, Wanted&& wanted, Descend&& descend) {
  bool found = false;
  visit_subterms(roots, [&](Term term) {
    found = found || wanted(term);
    return !found && descend(term);
  });
  return found;
}

template <class Wanted>
bool any_subterm(TermSpan roots, Wanted&& wanted) {
  return any_subterm(roots, wanted, [](Term /*term*/) { return true; });
}

// The same, but it does not look inside a ground term.
template <class Wanted>
bool any_open_subterm(TermSpan roots, Wanted&& wanted) {
  return any_subterm(roots, wanted, [](Term term) { return !term.is_ground(); });
}

// Fills `results` for `root`, children first. compute(term) finds its children's results there
// if descend(term) holds. The reference lasts until `results` next grows.
template <class Value, class Descend, class Compute>
const Value& fold(Term root, TermMap<Value>& results, Descend&& descend, Compute&& compute) {
  if (const auto known = results.find(root); known != results.end()) return known->second;
  std::vector<std::pair<Term, bool>> stack{{root, false}};
  while (!stack.empty()) {
    const auto [term, expanded] = stack.back();
    if (results.contains(term)) {
      stack.pop_back();
    } else if (!expanded && term.size() != 0 && descend(term)) {
      stack.back().second = true;
      for (std::size_t i = term.size(); i-- > 0;) stack.emplace_back(term[i], false);
    } else {
      Value value = compute(term);
      results.emplace(term, std::move(value));
      stack.pop_back();
    }
  }
  return results.at(root);
}

// The variables in the roots, in order of first occurrence.
Terms variables_of(TermSpan roots);

// Replaces the keys of `replacements` by their values, which are not searched in turn. The map
// also caches the subterms met, so reuse it across the terms of one substitution.
Term substitute(TermStore& terms, Term root, TermMap<Term>& replacements);

}  // namespace bobbin
