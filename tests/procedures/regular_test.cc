#include "procedures/regular/regular.h"

#include <doctest/doctest.h>

#include "automata/operations.h"
#include "evaluate/evaluator.h"
#include "support/regexes.h"
#include "support/seeded.h"
#include "term/printer.h"
#include "theory/regular_atoms.h"

namespace bobbin {
namespace {

Term random_comparison(TermStore& terms, Random& random, Term x) {
  const auto affine = [&](Term term) {
    const int factor = random.pick(std::vector{1, 1, 1, -1, 2, -3});
    return terms.plus(terms.times(factor, term), terms.integer(random.between(-2, 2)));
  };
  Term value = affine(terms.length(x));
  if (random.one_in(4)) {
    value = affine(terms.make(random.one_in(2) ? Kind::ToInt : Kind::ToCode, {x}));
  } else if (random.one_in(2)) {
    value = affine(terms.make(random.one_in(3) ? Kind::Div : Kind::Mod,
                              {value, terms.integer(random.between(1, 4))}));
  }
  const Term constant = terms.integer(random.one_in(6) ? '1' : random.between(-4, 10));
  return terms.make(random.one_in(2) ? Kind::Equal : Kind::LessEqual, {value, constant});
}

Term random_formula(TermStore& terms, Random& random, Term x, int depth) {
  if (depth == 0) {
    if (random.one_in(3)) return random_comparison(terms, random, x);
    return terms.make(Kind::InRegex, {x, test::random_regex(terms, random, 2)});
  }
  const Kind kind =
      random.pick(std::vector{Kind::Not, Kind::And, Kind::Or, Kind::Equal, Kind::Ite});
  Terms parts(kind == Kind::Not ? 1 : 2 + (kind == Kind::Ite ? 1 : 0));
  for (Term& part : parts) part = random_formula(terms, random, x, random.between(0, depth - 1));
  return terms.make(kind, parts);
}

TEST_CASE("comparisons with a constant are regular") {
  for (int round = 0; round < test::rounds(300); ++round) {
    Random random = test::random_for(round);
    Context context;
    const Term x = context.terms.variable(Sort::String, "x");
    const Term atom = random_comparison(context.terms, random, x);
    INFO(to_string(atom));
    const Automaton& automaton =
        regex_automaton(context, as_regular_atom(context, atom).value().regex);
    for (int trial = 0; trial < 30; ++trial) {
      const Word word = test::random_word(random, U"00129x", trial < 20 ? 2 : 12);
      REQUIRE(accepts(context, automaton, word) == satisfies(context, {{{x, word}}}, {&atom, 1}));
    }
  }
}

TEST_CASE("regular goals agree with brute force") {
  const std::vector<Word> short_words = test::all_words(U"abc1", 3);
  for (int round = 0; round < test::rounds(200); ++round) {
    Random random = test::random_for(round);
    Context context;
    const Term x = context.terms.variable(Sort::String, "x");
    const Terms goal{random_formula(context.terms, random, x, 2),
                     random_formula(context.terms, random, x, 1)};
    INFO(to_string(context.terms.all(goal)));
    const Result result = make_regular(context, goal)->run();
    if (const auto* sat = std::get_if<Candidate>(&result)) {
      REQUIRE(satisfies(context, sat->model, goal));
      continue;
    }
    REQUIRE(std::holds_alternative<Conflict>(result));
    for (const Word& word : short_words) REQUIRE(!satisfies(context, {{{x, word}}}, goal));
  }
}

TEST_CASE("the regular part of a larger goal is refuted, or left open") {
  Context context;
  TermStore& terms = context.terms;
  const RegexTerms re(terms);
  const Term x = terms.variable(Sort::String, "x");
  const Term y = terms.variable(Sort::String, "y");
  const Term other = terms.make(Kind::Contains, {x, y});
  const Term only_a = terms.make(Kind::InRegex, {terms.concat({x, y}), re.star(re.word(U"a"))});
  const Term has_b = terms.make(Kind::Contains, {terms.concat({x, y}), terms.string(U"b")});
  CHECK(std::get<Conflict>(make_regular(context, Terms{other, only_a, has_b})->run()).literals ==
        Terms{only_a, has_b});
  CHECK(std::holds_alternative<Declined>(make_regular(context, Terms{other, only_a})->run()));
}

TEST_CASE("equations between regexes are decided") {
  Context context;
  const RegexTerms re(context.terms);
  const Term same = context.terms.equal(re.concat({re.word(U"a"), re.star(re.word(U"ba"))}),
                                        re.concat({re.star(re.word(U"ab")), re.word(U"a")}));
  CHECK(std::holds_alternative<Candidate>(make_regular(context, Terms{same})->run()));
  CHECK(std::holds_alternative<Conflict>(
      make_regular(context, Terms{context.terms.negation(same)})->run()));
}

}  // namespace
}  // namespace bobbin
