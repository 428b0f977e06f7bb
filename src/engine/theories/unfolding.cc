#include "engine/theories/unfolding.h"

#include <algorithm>
#include <ranges>

#include "base/limits.h"
#include "engine/preprocess/passes.h"

namespace bobbin::theories {
namespace {

bool is_call(Term term) { return is(term, Foreign::Op::Call); }

}  // namespace

TermSet read_by_functions(TermSpan formulas) {
  TermSet read;
  TermSet seen;
  Terms formals;
  for (Terms roots(formulas.begin(), formulas.end()), bodies; !roots.empty();
       roots = std::exchange(bodies, {})) {
    visit_subterms(roots, [&](Term term) {
      if (is_call(term) && seen.insert(term.foreign().recursion->body).second) {
        bodies.push_back(term.foreign().recursion->body);
        std::ranges::copy(term.foreign().recursion->formals, std::back_inserter(formals));
      }
      return !term.is_ground();
    });
    std::ranges::copy(variables_of(bodies), std::inserter(read, read.end()));
  }
  for (const Term formal : formals) read.erase(formal);
  return read;
}

Term instantiated(Context& context, Term body, TermMap<Term> replacements) {
  visit_subterms({&body, 1}, [&](Term term) {
    context.budget.poll(2);
    for (std::size_t i = 0; term.is(Kind::Exists) && i + 1 < term.size(); ++i) {
      replacements[term[i]] = context.terms.variable(term[i].sort(), term[i].name());
    }
    return !term.is_ground();
  });
  return substitute(context.terms, body, replacements);
}

// A variable that a definition has read stays, so no definition needs changing afterwards.
std::vector<std::pair<Term, Term>> substitute_definitions(Context& context, Terms& formulas) {
  std::vector<std::pair<Term, Term>> definitions;
  TermMap<bool> has_quantifier;
  const auto quantified = [&](Term root) {
    return fold(
        root, has_quantifier, [](Term) { return true; },
        [&](Term term) {
          return term.is(Kind::Exists) || std::ranges::any_of(term.children(), [&](Term child) {
                   return has_quantifier.at(child);
                 });
        });
  };
  const TermSet kept = read_by_functions(formulas);
  TermMap<Term> replacements;
  const auto define = [&](Term variable, Term value) {
    if (!variable.is(Kind::Variable) || kept.contains(variable) ||
        replacements.contains(variable) || variable.sort() == Sort::Regex)
      return false;
    value = substitute(context.terms, value, replacements);
    context.budget.poll(4);
    if (quantified(value) || replacements.contains(variable)) return false;
    definitions.emplace_back(variable, replacements[variable] = value);
    return true;
  };
  std::erase_if(formulas, [&](Term formula) {
    return formula.is(Kind::Equal) &&
           (define(formula[0], formula[1]) || define(formula[1], formula[0]));
  });
  for (Term& formula : formulas) formula = substitute(context.terms, formula, replacements);
  return definitions;
}

Term unfolded(Context& context, Term formula, std::uint32_t depth) {
  Terms formulas{formula};
  const std::uint32_t most = context.terms.size() + limit<"theories.unfolded-terms">(context);
  const auto opened = [&](Term term) {
    if (!is_call(term)) return term;
    if (context.terms.size() > most) throw GaveUp("a recursive function unfolds to too many terms");
    const Recursion& recursion = *term.foreign().recursion;
    TermMap<Term> arguments;
    for (std::size_t i = 0; i < term.size(); ++i) arguments[recursion.formals[i]] = term[i];
    return instantiated(context, recursion.body, std::move(arguments));
  };
  while (depth > 0 && preprocess::transform(context, formulas, opened)) --depth;
  return formulas[0];
}

Term reaches_a_call(Context& context, Term formula) {
  TermStore& terms = context.terms;
  TermMap<Term> reaches;
  const auto is_open = [](Term term) { return !term.is_ground() && !term.is(Kind::Exists); };
  return fold(formula, reaches, is_open, [&](Term term) {
    context.budget.poll();
    if (!is_open(term) || is_call(term)) return terms.boolean(is_call(term));
    if (term.is(Kind::Ite))
      return terms.any(
          {reaches.at(term[0]), terms.ite(term[0], reaches.at(term[1]), reaches.at(term[2]))});
    Term later = terms.boolean(false);
    for (const Term child : term.children() | std::views::reverse) {
      if (term.is(Kind::And) || term.is(Kind::Or))
        later = terms.all({term.is(Kind::And) ? child : terms.negation(child), later});
      later = terms.any({reaches.at(child), later});
    }
    return later;
  });
}

}  // namespace bobbin::theories
