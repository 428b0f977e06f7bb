#include <algorithm>
#include <ranges>

#include "engine/preprocess/passes.h"
#include "rewrite/rewriter.h"

namespace bobbin::preprocess {

bool is_function_call(Term term) {
  const bool divides = term.is(Kind::Div) || term.is(Kind::Mod);
  return term.is(Kind::Apply) || (divides && (!term[1].is_value() || term[1].integer() == 0));
}

bool is_regex_unknown(Term term) {
  if (term.is(Kind::Equal) || term.is(Kind::Distinct)) return term[0].sort() == Sort::Regex;
  return (term.is(Kind::Variable) || term.is(Kind::Function)) && term.sort() == Sort::Regex;
}

Terms conjuncts_in_normal_form(Context& context, TermSpan formulas) {
  TermStore& terms = context.terms;
  Terms conjuncts;
  TermSet seen;
  for (Terms stack{rewrite(context, terms.all(formulas))}; !stack.empty();) {
    const Term formula = stack.back();
    stack.pop_back();
    context.budget.poll();
    if (formula.is_true() || !seen.insert(formula).second) continue;
    if (formula.is_false()) {
      return {terms.boolean(false)};
    }
    if (formula.is(Kind::And)) {
      stack.insert(stack.end(), formula.children().rbegin(), formula.children().rend());
    } else if (formula.is(Kind::Not) && formula[0].is(Kind::Or)) {
      for (const Term member : formula[0].children() | std::views::reverse) {
        stack.push_back(terms.negation(member));
      }
    } else {
      conjuncts.push_back(formula);
    }
  }
  const auto is_refuted = [&](Term f) { return f.is(Kind::Not) && seen.contains(f[0]); };
  return std::ranges::any_of(conjuncts, is_refuted) ? Terms{terms.boolean(false)} : conjuncts;
}

}  // namespace bobbin::preprocess
