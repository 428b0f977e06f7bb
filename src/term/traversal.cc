#include "term/traversal.h"

namespace bobbin {

Terms variables_of(TermSpan roots) {
  Terms variables;
  visit_subterms(roots, [&](Term term) {
    if (term.is(Kind::Variable)) variables.push_back(term);
    return !term.is_ground();
  });
  return variables;
}

Term substitute(TermStore& terms, Term root, TermMap<Term>& replacements) {
  Terms children;
  return fold(
      root, replacements, [](Term) { return true; },
      [&](Term term) {
        children.clear();
        for (const Term child : term.children()) children.push_back(replacements.at(child));
        return terms.with_children(term, children);
      });
}

}  // namespace bobbin
