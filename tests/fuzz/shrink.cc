// Greedy shrinking: drop an assertion, or put a simpler term in place of a subterm, for as long as
// the problem still fails.
#include <algorithm>

#include "fuzz/problem.h"
#include "term/traversal.h"

namespace bobbin::fuzz {
namespace {

Terms simpler_than(TermStore& terms, Term term) {
  Terms simpler;
  if (term.is(Kind::StringValue)) {
    for (std::size_t i = 0; i < term.word().size(); ++i) {
      simpler.push_back(terms.string(Word(term.word()).erase(i, 1)));
    }
  }
  if (term.is(Kind::IntValue) && term.integer() != 0)
    simpler.push_back(terms.integer(term.integer() / 2));
  if (term.size() == 0) return simpler;
  for (const Term child : term.children()) {
    const bool can_stand_alone = !child.is(Kind::Function) && !term.is(Kind::Exists);
    if (child.sort() == term.sort() && can_stand_alone) simpler.push_back(child);
  }
  if (term.sort() == Sort::Bool)
    simpler.insert(simpler.end(), {terms.boolean(true), terms.boolean(false)});
  if (term.sort() == Sort::Int) simpler.insert(simpler.end(), {terms.integer(0), terms.integer(1)});
  if (term.sort() == Sort::String)
    simpler.insert(simpler.end(), {terms.string(U""), terms.string(U"a")});
  if (term.sort() == Sort::Regex) simpler.push_back(terms.make(Kind::ReAllChar));
  return simpler;
}

std::optional<Terms> shrunk_once(TermStore& terms, const Terms& assertions,
                                 const std::function<bool(TermSpan)>& fails) {
  for (std::size_t i = 0; i < assertions.size(); ++i) {
    Terms fewer = assertions;
    fewer.erase(fewer.begin() + static_cast<std::ptrdiff_t>(i));
    if (fails(fewer)) return fewer;
  }
  Terms subterms;
  visit_subterms(assertions, [&](Term term) {
    subterms.push_back(term);
    return true;
  });
  for (const Term subterm : subterms) {
    for (const Term simpler : simpler_than(terms, subterm)) {
      TermMap<Term> replacements{{subterm, simpler}};
      Terms changed = assertions;
      for (Term& assertion : changed) assertion = substitute(terms, assertion, replacements);
      if (fails(changed)) return changed;
    }
  }
  return std::nullopt;
}

}  // namespace

Terms shrunk(Context& context, Terms assertions, const std::function<bool(TermSpan)>& fails) {
  while (std::optional<Terms> smaller = shrunk_once(context.terms, assertions, fails)) {
    assertions = std::move(*smaller);
  }
  return assertions;
}

}  // namespace bobbin::fuzz
