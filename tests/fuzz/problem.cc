#include "fuzz/problem.h"

#include <algorithm>
#include <set>

#include "fuzz/generator.h"
#include "support/seeded.h"
#include "term/evaluator.h"
#include "term/printer.h"
#include "term/traversal.h"

namespace bobbin::fuzz {
namespace {

// Says that the string is the word, in a way that no rewrite rule sees through.
void pin(TermStore& terms, Term string, const Word& word, Terms& assertions) {
  const Term once = terms.make(Kind::ToRegex, {terms.string(word.empty() ? U"a" : word)});
  assertions.push_back(terms.make(Kind::InRegex, {string, terms.make(Kind::ReStar, {once})}));
  if (word.empty()) {
    const Term other = terms.make(Kind::ToRegex, {terms.string(U"b")});
    assertions.push_back(terms.make(Kind::InRegex, {string, terms.make(Kind::ReStar, {other})}));
  } else {
    assertions.push_back(terms.less(terms.integer(0), terms.length(string)));
    assertions.push_back(terms.less(terms.length(string), terms.integer(2 * word.size())));
  }
}

void pin_variables(TermStore& terms, Problem& problem) {
  Term ruler;  // a pinned string of two letters, to measure integers against
  for (const Term variable : variables_of(problem.assertions)) {
    const auto entry = problem.planted.variables.find(variable);
    if (entry == problem.planted.variables.end()) continue;
    if (const auto* word = std::get_if<Word>(&entry->second)) {
      pin(terms, variable, *word, problem.assertions);
    } else if (const auto* number = std::get_if<Integer>(&entry->second)) {
      if (!ruler) {
        ruler = terms.variable(Sort::String, "ruler");
        problem.planted.variables[ruler] = Word(U"ab");
        pin(terms, ruler, U"ab", problem.assertions);
      }
      const Term value = terms.plus(terms.length(ruler), terms.integer(*number - 2));
      problem.assertions.push_back(terms.equal(variable, value));
    }
  }
}

// Defines new variables one after another, with the values that follow from the planted ones.
void add_definitions(Context& context, Generator& generator, Random& random, Problem& problem) {
  TermStore& terms = context.terms;
  const Terms& strings = generator.variables(Sort::String);
  for (std::size_t i = 1; i < strings.size(); ++i) {
    TermMap<Term> to_earlier;
    for (std::size_t j = i; j < strings.size(); ++j)
      to_earlier[strings[j]] = strings[random.below(i)];
    const Term value = substitute(terms, generator.term(Sort::String, 2), to_earlier);
    problem.assertions.push_back(terms.equal(strings[i], value));
    problem.planted.variables[strings[i]] = evaluate(context, problem.planted, value);
  }
}

// An equation that the planted values satisfy.
Term planted_equation(Context& context, Generator& generator, Random& random,
                      const Model& planted) {
  TermStore& terms = context.terms;
  const Term left = generator.term(random.one_in(3) ? Sort::Int : Sort::String, 2);
  const Value value = evaluate(context, planted, left);
  if (left.sort() == Sort::Int || random.one_in(2)) return terms.equal(left, to_term(terms, value));
  Terms parts;
  for (WordView rest = std::get<Word>(value); !rest.empty();) {
    const Term variable = random.pick(generator.variables(Sort::String));
    const Word& word = std::get<Word>(planted.variables.at(variable));
    const bool fits = rest.starts_with(word) && !random.one_in(4);
    parts.push_back(fits ? variable : terms.string(rest.substr(0, 1)));
    rest.remove_prefix(fits ? word.size() : 1);
  }
  return terms.equal(left, terms.concat(parts));
}

// Reverses every string, or gives nothing if an operator cares about direction.
std::optional<Terms> mirrored(TermStore& terms, TermSpan assertions) {
  bool possible = true;
  TermMap<Term> images;
  const auto mirror = [&](Term term) {
    if (term.is(Kind::StringValue))
      return terms.string(Word(term.word().rbegin(), term.word().rend()));
    Terms children;
    for (const Term child : term.children()) children.push_back(images.at(child));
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
  Terms result;
  for (const Term assertion : assertions) {
    result.push_back(fold(assertion, images, [](Term) { return true; }, mirror));
  }
  return possible ? std::optional(result) : std::nullopt;
}

void shuffle(Random& random, Terms& terms) {
  for (std::size_t i = terms.size(); i > 1; --i) std::swap(terms[i - 1], terms[random.below(i)]);
}

std::vector<Value> small_values(Sort sort, WordView alphabet) {
  if (sort == Sort::Bool) return {false, true};
  std::vector<Value> values;
  if (sort == Sort::Int) {
    for (int number = -2; number <= 5; ++number) values.emplace_back(Integer(number));
  } else {
    for (Word& word : test::all_words(alphabet, 3)) values.emplace_back(std::move(word));
  }
  return values;
}

}  // namespace

Problem random_problem(Context& context, Random& random) {
  const auto theme = static_cast<Theme>(random.one_in(4) ? 0 : random.below(kThemes));
  Generator generator(context.terms, random, theme);
  Problem problem;
  for (const Sort sort : {Sort::Bool, Sort::Int, Sort::String}) {
    for (const Term variable : generator.variables(sort)) {
      problem.planted.variables[variable] = generator.value(sort);
    }
  }
  const bool pinned = random.one_in(4);
  const bool planted = !random.one_in(pinned ? 4 : 3);
  if (theme == Theme::StraightLine) add_definitions(context, generator, random, problem);
  for (int count = random.between(1, pinned ? 2 : 4); count > 0; --count) {
    Term formula = planted && random.one_in(3)
                       ? planted_equation(context, generator, random, problem.planted)
                       : generator.term(Sort::Bool, random.between(2, 3));
    if (planted ? !satisfies(context, problem.planted, {&formula, 1}) : random.one_in(3)) {
      formula = context.terms.make(Kind::Not, {formula});
    }
    problem.assertions.push_back(formula);
  }
  if (pinned) pin_variables(context.terms, problem);
  return problem;
}

std::string text_of(TermSpan assertions) {
  std::string text;
  TermSet bound;
  visit_subterms(assertions, [&](Term term) {
    if (term.is(Kind::Exists)) bound.insert(term[0]);
    if ((term.is(Kind::Variable) && !bound.contains(term)) || term.is(Kind::Function)) {
      text += "(declare-fun " + term.name() + (term.is(Kind::Function) ? " (Int) " : " () ");
      text.append(name_of(term.sort())).append(")\n");
    }
    return true;
  });
  for (const Term assertion : assertions) text += "(assert " + to_string(assertion) + ")\n";
  return text;
}

Terms edited(Context& context, Random& random, TermSpan assertions) {
  TermStore& terms = context.terms;
  TermMap<Term> images;
  const auto edit = [&](Term term) {
    if (term.is(Kind::Variable)) return terms.variable(term.sort(), term.name() + "_2");
    Terms children;
    for (const Term child : term.children()) children.push_back(images.at(child));
    constexpr std::array kSymmetric{Kind::And, Kind::Or,      Kind::Equal,  Kind::Distinct,
                                    Kind::Add, Kind::ReUnion, Kind::ReInter};
    if (std::ranges::count(kSymmetric, term.kind()) != 0) shuffle(random, children);
    return terms.with_children(term, children);
  };
  Terms result;
  for (const Term assertion : assertions) {
    result.push_back(fold(assertion, images, [](Term) { return true; }, edit));
  }
  shuffle(random, result);
  return random.one_in(2) ? mirrored(terms, result).value_or(result) : result;
}

std::optional<Model> brute_force(Context& context, TermSpan assertions, std::size_t tries) {
  std::set<Letter> letters;
  visit_subterms(assertions, [&](Term term) {
    if (term.is(Kind::StringValue)) letters.insert(term.word().begin(), term.word().end());
    return true;
  });
  for (Letter extra = 'a'; letters.size() < 2; ++extra) letters.insert(extra);
  const Word alphabet = Word(letters.begin(), letters.end()).substr(0, 4);
  const Terms variables = variables_of(assertions);
  std::vector<std::vector<Value>> choices;
  std::size_t ways = 1;
  for (const Term variable : variables) {
    choices.push_back(small_values(variable.sort(), alphabet));
    ways = std::min(ways * choices.back().size(), tries + 1);
  }
  Random random(0);
  Model model;
  for (std::size_t attempt = 0; attempt < std::min(ways, tries); ++attempt) {
    std::size_t digits = attempt;
    for (std::size_t i = 0; i < variables.size(); ++i) {
      const std::size_t count = choices[i].size();
      // At random, the shorter words come up more often.
      model.variables[variables[i]] =
          choices[i][ways <= tries ? digits % count : random.below(1 + random.below(count))];
      digits /= count;
    }
    if (satisfies(context, model, assertions)) return model;
  }
  return std::nullopt;
}

}  // namespace bobbin::fuzz
