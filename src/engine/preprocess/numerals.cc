// A numeral whose value is only compared with constants needs no integer: each comparison is a
// regex.
#include "engine/preprocess/passes.h"
#include "theory/regular_atoms.h"

namespace bobbin::preprocess {
namespace {

bool bounds_numeral(Term term) {
  constexpr std::size_t kMostDigits = 20;  // a longer bound has a large automaton
  return term.is(Kind::LessEqual) && term[0].is(Kind::ToInt) && term[1].is_value() &&
         mpz_sizeinbase(term[1].integer().get_mpz_t(), 10) <= kMostDigits;
}

}  // namespace

bool bound_numerals_by_regexes(Context& context, Terms& formulas) {
  bool any_bound = false;
  TermSet computed_with;
  visit_subterms(formulas, [&](Term term) {
    context.budget.poll();
    any_bound = any_bound || bounds_numeral(term);
    for (const Term child : term.children()) {
      if (child.is(Kind::ToInt) && !bounds_numeral(term)) computed_with.insert(child);
    }
    return !term.is_ground();
  });
  return any_bound && transform(context, formulas, [&](Term term) {
           if (!bounds_numeral(term) || computed_with.contains(term[0])) return term;
           const Membership in = *as_regular_atom(context, term);
           return context.terms.make(Kind::InRegex, {in.subject, in.regex});
         });
}

}  // namespace bobbin::preprocess
