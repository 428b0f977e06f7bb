// Removes what no procedure takes: equalities of regexes, and regex variables.
#include <algorithm>

#include "automata/regex.h"
#include "engine/preprocess/passes.h"
#include "rewrite/rewriter.h"

namespace bobbin::preprocess {
namespace {

bool compares_regexes(Term term) { return term.is(Kind::Equal) && term[0].sort() == Sort::Regex; }

bool includes(Context& context, Term larger, Term smaller) {
  return !find_match(context,
                     rewrite(context, context.terms.make(Kind::ReDiff, {smaller, larger})));
}

}  // namespace

bool decide_regex_equalities(Context& context, Terms& formulas) {
  return transform(context, formulas, [&](Term term) {
    if (!compares_regexes(term) || !term.is_ground()) return term;
    context.statistics.add("preprocess.regex_equalities");
    return context.terms.boolean(includes(context, term[0], term[1]) &&
                                 includes(context, term[1], term[0]));
  });
}

bool relax_regexes(Context& context, Terms& formulas, std::string& relaxed) {
  TermSet unknown;  // the regexes with a regex variable in them
  return transform(context, formulas, [&](Term term) {
    const bool affected =
        std::ranges::any_of(term.children(), [&](Term child) { return unknown.contains(child); });
    if (term.sort() == Sort::Regex) {
      if (affected || term.is(Kind::Variable)) unknown.insert(term);
      return term;
    }
    if (!affected && !compares_regexes(term)) return term;
    relaxed = affected ? "a regex variable that no equation defines"
                       : "an equality of regexes with variables";
    return context.terms.variable(term.sort(), "relaxed");
  });
}

}  // namespace bobbin::preprocess
