// Edits that keep a problem's answer, but send it down other paths of the solver.
#include <algorithm>
#include <array>

#include "evaluate/evaluator.h"
#include "fuzz/problem.h"
#include "term/traversal.h"

namespace bobbin::fuzz {
namespace {

Terms images_of(Term parent, const TermMap<Term>& images) {
  Terms children;
  for (const Term child : parent.children()) children.push_back(images.at(child));
  return children;
}

Terms mapped(TermSpan assertions, TermMap<Term>& images, const std::function<Term(Term)>& image) {
  Terms result;
  for (const Term assertion : assertions) {
    result.push_back(fold(assertion, images, [](Term) { return true; }, image));
  }
  return result;
}

// Reverses every string, unless an operator cares about direction.
void mirror(TermStore& terms, Problem& problem) {
  bool possible = true;
  TermMap<Term> images;
  const auto image = [&](Term term) {
    if (term.is(Kind::StringValue))
      return terms.string(Word(term.word().rbegin(), term.word().rend()));
    Terms children = images_of(term, images);
    switch (term.kind()) {
      case Kind::Concat:
      case Kind::ReConcat:
        std::ranges::reverse(children);
        break;
      case Kind::PrefixOf:
        return terms.make(Kind::SuffixOf, children);
      case Kind::SuffixOf:
        return terms.make(Kind::PrefixOf, children);
      case Kind::ReplaceAll:
        possible = possible && term[1].is_value() && term[1].word().size() <= 1;
        break;
      case Kind::Transduces:
      case Kind::Transduce:
      case Kind::At:
      case Kind::Substr:
      case Kind::IndexOf:
      case Kind::Replace:
      case Kind::ReplaceRe:
      case Kind::ReplaceReAll:
      case Kind::ToInt:
      case Kind::FromInt:
      case Kind::StringLess:
      case Kind::StringLessEqual:
        possible = false;
        break;
      default:
        break;
    }
    return terms.with_children(term, children);
  };
  const Terms result = mapped(problem.assertions, images, image);
  if (!possible) return;
  problem.assertions = result;
  for (auto& [variable, value] : problem.planted.variables) {
    if (auto* word = std::get_if<Word>(&value)) std::ranges::reverse(*word);
  }
}

void shuffle(Random& random, Terms& terms) {
  for (std::size_t i = terms.size(); i > 1; --i) std::swap(terms[i - 1], terms[random.below(i)]);
}

void rename_and_reorder(TermStore& terms, Random& random, Problem& problem) {
  constexpr std::array kSymmetric{Kind::And, Kind::Or,      Kind::Equal,  Kind::Distinct,
                                  Kind::Add, Kind::ReUnion, Kind::ReInter};
  TermMap<Term> images;
  Model renamed;
  for (const auto& [variable, value] : problem.planted.variables) {
    images[variable] = terms.variable(variable.sort(), variable.name() + "_");
    renamed.variables[images[variable]] = value;
  }
  problem.planted = renamed;
  problem.assertions = mapped(problem.assertions, images, [&](Term term) {
    Terms children = images_of(term, images);
    if (std::ranges::count(kSymmetric, term.kind()) != 0) shuffle(random, children);
    return terms.with_children(term, children);
  });
  shuffle(random, problem.assertions);
}

// The same value by other operators.
Term paraphrase_of(TermStore& terms, Term term) {
  const Term zero = terms.integer(0);
  switch (term.kind()) {
    case Kind::Equal:
      if (term[0].sort() != Sort::String) return term;
      return terms.all({terms.make(Kind::SuffixOf, term.children()),
                        terms.less_equal(terms.length(term[1]), terms.length(term[0]))});
    case Kind::PrefixOf:
      return terms.equal(term[0], terms.make(Kind::Substr, {term[1], zero, terms.length(term[0])}));
    case Kind::Contains: {
      const Term longer = terms.concat({term[1], terms.string(U"a")});
      const Term replaced = terms.make(Kind::Replace, {term[0], term[1], longer});
      return terms.less(terms.length(term[0]), terms.length(replaced));
    }
    default:
      return term;
  }
}

void paraphrase(TermStore& terms, Random& random, Problem& problem) {
  TermMap<Term> images;
  problem.assertions = mapped(problem.assertions, images, [&](Term term) {
    const Term rebuilt = terms.with_children(term, images_of(term, images));
    return random.one_in(3) ? paraphrase_of(terms, rebuilt) : rebuilt;
  });
}

// Gives some string terms a variable of their own, as program analysers do.
void name_subterms(Context& context, Random& random, Problem& problem) {
  TermStore& terms = context.terms;
  TermMap<Term> images;
  Terms definitions;
  problem.assertions = mapped(problem.assertions, images, [&](Term term) {
    const Term rebuilt = terms.with_children(term, images_of(term, images));
    if (term.sort() != Sort::String || term.is_ground() || !random.one_in(3)) return rebuilt;
    if (term.is(Kind::Function)) return term;
    const Term name = terms.variable(Sort::String, "n" + std::to_string(definitions.size()));
    problem.planted.variables[name] = evaluate(context, problem.planted, rebuilt);
    definitions.push_back(terms.equal(name, rebuilt));
    return name;
  });
  problem.assertions.insert(problem.assertions.end(), definitions.begin(), definitions.end());
}

// Writes a as (a or c) and (a or not c), which preprocessing does not see through.
void split_into_cases(TermStore& terms, Random& random, Problem& problem) {
  const Term condition = terms.variable(Sort::Bool, "c");
  for (const Term assertion : std::exchange(problem.assertions, {})) {
    const bool stays = random.one_in(3);
    problem.assertions.push_back(stays ? assertion : terms.any({assertion, condition}));
    if (!stays) problem.assertions.push_back(terms.implies(condition, assertion));
  }
}

// Writes one assertion a as (x = v and a at v) or (x ≠ v and a), as symbolic execution does.
void single_out_value(TermStore& terms, Random& random, Problem& problem) {
  Term& assertion = problem.assertions[random.below(problem.assertions.size())];
  const Terms variables = variables_of({&assertion, 1});
  if (variables.empty()) return;
  const Term variable = random.pick(variables);
  if (variable.sort() != Sort::String) return;
  const Term value = terms.string(random.one_in(2) ? U"" : U"a");
  const Term condition = terms.equal(variable, value);
  TermMap<Term> instance{{variable, value}};
  assertion = terms.any({terms.all({condition, substitute(terms, assertion, instance)}),
                         terms.all({terms.negation(condition), assertion})});
}

bool has_quantifier(TermSpan assertions) {
  bool found = false;
  visit_subterms(assertions, [&](Term term) {
    found = found || term.is(Kind::Exists);
    return !found;
  });
  return found;
}

}  // namespace

Problem edited(Context& context, Random& random, Problem problem) {
  rename_and_reorder(context.terms, random, problem);
  if (random.one_in(2)) mirror(context.terms, problem);
  if (has_quantifier(problem.assertions)) return problem;  // the other edits ignore scopes
  if (random.one_in(6)) paraphrase(context.terms, random, problem);
  if (random.one_in(4)) name_subterms(context, random, problem);
  if (random.one_in(6)) single_out_value(context.terms, random, problem);
  if (random.one_in(4)) split_into_cases(context.terms, random, problem);
  return problem;
}

}  // namespace bobbin::fuzz
