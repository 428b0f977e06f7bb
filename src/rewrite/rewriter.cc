#include "rewrite/rewriter.h"

#include "rewrite/engine.h"

namespace bobbin {

Term rewrite(Context& context, Term term) { return context.caches.rewriter->rewrite(term); }

Term pairwise_distinct(Context& context, Term distinct) {
  TermStore& terms = context.terms;
  Terms pairs;
  for (std::size_t i = 0; i < distinct.size(); ++i) {
    context.budget.poll(4 * i);
    for (std::size_t j = 0; j < i; ++j)
      pairs.push_back(terms.negation(terms.equal(distinct[j], distinct[i])));
  }
  return terms.all(pairs);
}

}  // namespace bobbin
