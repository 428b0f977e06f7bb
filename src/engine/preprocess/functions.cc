// Ackermann's reduction (1954): f(a) and f(b) become variables u and v, with a = b → u = v.
// (div n d) is treated alike where d is zero.
#include <map>

#include "base/sort.h"
#include "engine/preprocess/passes.h"

namespace bobbin::preprocess {
namespace {

// Null if the two can never be at the same arguments.
Term congruence(TermStore& terms, const NamedCall& a, const NamedCall& b) {
  Terms same{a.guard, b.guard};
  for (std::size_t i = 0; i < a.arguments.size(); ++i) {
    same.push_back(terms.equal(a.arguments[i], b.arguments[i]));
    if (same.back().is_false()) return {};
  }
  return terms.implies(terms.all(same), terms.equal(a.result, b.result));
}

}  // namespace

bool drop_functions(Context& context, Terms& formulas, std::vector<NamedCall>& applications) {
  TermStore& terms = context.terms;
  return transform(context, formulas, [&](Term term) {
    if (term.is(Kind::Apply)) {
      const Term result = terms.variable(term.sort(), term[0].name());
      const TermSpan arguments = term.children().subspan(1);
      applications.push_back(
          {term[0], {arguments.begin(), arguments.end()}, result, terms.boolean(true)});
      return result;
    }
    if (!term.is(Kind::Div) && !term.is(Kind::Mod)) return term;
    const Term by_zero = terms.equal(term[1], terms.integer(0));
    if (by_zero.is_false()) return term;
    const Term function = terms.by_zero(term.kind());
    const Term result = terms.variable(Sort::Int, function.name());
    applications.push_back({function, {term[0]}, result, by_zero});
    return terms.ite(by_zero, result, term);
  });
}

bool add_congruences(Context& context, Terms& formulas, const std::vector<NamedCall>& applications,
                     std::size_t most) {
  std::map<Term, std::vector<const NamedCall*>> earlier;
  Terms congruences;
  for (const NamedCall& application : applications) {
    for (const NamedCall* other : earlier[application.function]) {
      context.budget.poll(2);
      if (const Term formula = congruence(context.terms, application, *other))
        congruences.push_back(formula);
      if (congruences.size() > most) return false;
    }
    earlier[application.function].push_back(&application);
  }
  formulas.insert(formulas.end(), congruences.begin(), congruences.end());
  return true;
}

void keep_calls_apart(Context& context, Terms& formulas,
                      const std::vector<NamedCall>& applications) {
  std::map<std::pair<Term, std::size_t>, Terms> columns;
  for (const NamedCall& application : applications) {
    for (std::size_t i = 0; i < application.arguments.size(); ++i)
      columns[{application.function, i}].push_back(application.arguments[i]);
  }
  for (auto& [place, arguments] : columns) {
    sort_unique(arguments);
    if (arguments.size() > 1) formulas.push_back(context.terms.make(Kind::Distinct, arguments));
  }
}

}  // namespace bobbin::preprocess
