// Ackermann's reduction (1954): f(a) and f(b) become variables u and v, with a = b → u = v.
// (div n d) is treated alike where d is zero.
#include <map>

#include "engine/preprocess/passes.h"

namespace bobbin::preprocess {
namespace {

constexpr std::size_t kMostCongruences = 200'000;

// Null if the two can never be at the same arguments.
Term congruence(TermStore& terms, const Application& a, const Application& b) {
  Terms same{a.guard, b.guard};
  for (std::size_t i = 0; i < a.arguments.size(); ++i) {
    same.push_back(terms.equal(a.arguments[i], b.arguments[i]));
    if (same.back().is_false()) return {};
  }
  return terms.implies(terms.all(same), terms.equal(a.result, b.result));
}

// Says whether all of them were added.
bool add_congruences(Context& context, const std::vector<Application>& applications,
                     Terms& formulas) {
  std::map<Term, std::vector<const Application*>> earlier;
  std::size_t added = 0;
  for (const Application& application : applications) {
    for (const Application* other : earlier[application.function]) {
      context.budget.poll(2);
      const Term constraint = congruence(context.terms, application, *other);
      if (!constraint) continue;
      if (++added > kMostCongruences) return false;
      formulas.push_back(constraint);
    }
    earlier[application.function].push_back(&application);
  }
  return true;
}

}  // namespace

bool drop_functions(Context& context, Terms& formulas, std::vector<Application>& applications,
                    std::string& relaxed) {
  TermStore& terms = context.terms;
  const bool changed = transform(context, formulas, [&](Term term) {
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
  if (!add_congruences(context, applications, formulas)) {
    relaxed = "too many applications of uninterpreted functions";
  }
  return changed;
}

}  // namespace bobbin::preprocess
