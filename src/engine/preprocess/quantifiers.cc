// Skolemisation: (exists ((v Int)) p) becomes p, with v free.
//
// That loses no model in either polarity, since v can take a witness where there is one, and p is
// false anyway where there is none. Under a negation it may add models.
#include <utility>

#include "engine/preprocess/passes.h"

namespace bobbin::preprocess {
namespace {

// Whether some quantifier stands under anything but And, Or, Exists and the branches of an Ite.
bool has_universal(Context& context, TermSpan formulas) {
  HashSet<std::pair<Term, bool>> seen;
  std::vector<std::pair<Term, bool>> stack;
  Terms mixed;  // subterms that count in both polarities
  for (const Term formula : formulas) stack.emplace_back(formula, true);
  while (!stack.empty()) {
    const auto [term, positive] = stack.back();
    stack.pop_back();
    context.budget.poll();
    if (!seen.emplace(term, positive).second) continue;
    if (term.is(Kind::Exists) && !positive) return true;
    const bool monotone = term.is(Kind::And) || term.is(Kind::Or) || term.is(Kind::Exists);
    for (std::size_t i = 0; i < term.size(); ++i) {
      if (term.is(Kind::Not)) {
        stack.emplace_back(term[i], !positive);
      } else if (monotone || (term.is(Kind::Ite) && i > 0)) {
        stack.emplace_back(term[i], positive);
      } else {
        mixed.push_back(term[i]);
      }
    }
  }
  return any_subterm(mixed, [](Term term) { return term.is(Kind::Exists); });
}

}  // namespace

bool drop_quantifiers(Context& context, Terms& formulas, std::string& relaxed) {
  if (has_universal(context, formulas)) relaxed = "a universal quantifier";
  TermSet bound;
  return transform(context, formulas, [&](Term term) {
    if (!term.is(Kind::Exists)) return term;
    for (const Term variable : term.children().first(term.size() - 1)) {
      // One variable cannot be the witness of two quantifiers.
      if (!bound.insert(variable).second) {
        relaxed = "a quantifier";
        return context.terms.variable(Sort::Bool, "quantifier");
      }
    }
    return term.children().back();
  });
}

}  // namespace bobbin::preprocess
