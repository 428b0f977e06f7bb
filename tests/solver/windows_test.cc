#include "solver/windows/windows.h"

#include <doctest/doctest.h>

#include "support/seeded.h"
#include "term/evaluator.h"
#include "term/printer.h"
#include "term/rewriter.h"

namespace bobbin {
namespace {

struct Fixture {
  Term text(WordView word) { return terms.string(word); }
  Term number(int value) { return terms.integer(value); }
  Term make(Kind kind, std::initializer_list<Term> children) { return terms.make(kind, children); }
  Term no(Term formula) { return terms.negation(formula); }

  // In turns that start very short, so that every stage is cut off somewhere.
  std::optional<Outcome> solve(const Terms& formulas, Steps most = 10'000'000) {
    Terms goal;
    for (const Term formula : formulas) goal.push_back(rewrite(context, formula));
    const auto procedure = make_windows(context, goal);
    std::optional<Outcome> outcome;
    for (Steps turn = 10; !outcome && turn < most; turn += turn / 2) {
      context.budget.within(turn, [&] { outcome = procedure->run(); });
    }
    return outcome;
  }
  bool refutes(const Terms& formulas) {
    const std::optional<Outcome> outcome = solve(formulas);
    return outcome && std::holds_alternative<Unsat>(*outcome);
  }
  Word witness_for_x(const Terms& formulas) {
    const Model model = std::get<Sat>(solve(formulas).value_or(Unknown{})).model;
    CHECK(satisfies(context, model, formulas));
    return std::get<Word>(model.variables.at(x));
  }

  Context context;
  TermStore& terms = context.terms;
  Term x = terms.variable(Sort::String, "x");
  Term y = terms.variable(Sort::String, "y");
  Term i = terms.variable(Sort::Int, "i");
};

// Builds each new term from earlier ones.
class Generator : public Fixture {
 public:
  explicit Generator(int round) : random_(test::random_for(round)) {}

  Terms formulas() {
    for (int count = random_.between(1, 5); count > 0; --count) {
      random_.one_in(3) ? integers_.push_back(new_integer()) : strings_.push_back(new_string());
    }
    Terms result(random_.between(2, 4));
    for (Term& formula : result)
      formula = random_.one_in(4) ? terms.any({literal(), literal()}) : literal();
    return result;
  }

  bool has_short_witness(const Terms& formulas) {
    const std::vector<Word> words = test::all_words(U"a1", 2);
    Model model;
    for (const Word& first : words) {
      for (const Word& second : words) {
        for (int value = -1; value <= 2; ++value) {
          model.variables = {{x, first}, {y, second}, {i, Integer(value)}};
          if (satisfies(context, model, formulas)) return true;
        }
      }
    }
    return false;
  }

  // Makes each formula true of random values, by negating it if need be.
  void plant_witness(Terms& formulas) {
    Model model;
    model.variables = {{x, test::random_word(random_, U"aaA01", 7)},
                       {y, test::random_word(random_, U"aa1", 4)},
                       {i, Integer(random_.between(-1, 5))}};
    for (Term& formula : formulas) {
      if (!satisfies(context, model, Terms{formula})) formula = no(formula);
    }
    for (const Term term : strings_) {
      const Term value = to_term(terms, evaluate(context, model, term));
      if (random_.one_in(3))
        formulas.push_back(terms.equal(terms.length(term), terms.length(value)));
      if (term != x && term != y && random_.one_in(3)) formulas.push_back(terms.equal(term, value));
    }
  }

 private:
  Term word() { return text(test::random_word(random_, U"aaA01", 2)); }
  Term string() { return random_.one_in(4) ? word() : random_.pick(strings_); }
  Term integer() {
    return random_.one_in(2) ? number(random_.between(-1, 3)) : random_.pick(integers_);
  }
  Kind one_of(const std::vector<Kind>& kinds) { return random_.pick(kinds); }

  Term regex() {
    const Term piece = make(Kind::ToRegex, {word()});
    const Term other =
        random_.one_in(2) ? make(Kind::ReAllChar, {}) : make(Kind::ToRegex, {word()});
    const Term repeated =
        make(Kind::ReStar, {make(one_of({Kind::ReUnion, Kind::ReConcat}), {piece, other})});
    return make(Kind::ReConcat, {make(Kind::ToRegex, {word()}), repeated, piece});
  }

  Term new_string() {
    switch (random_.below(8)) {
      case 0:
        return make(Kind::Concat, {string(), string(), string()});
      case 1:
        return make(Kind::At, {string(), integer()});
      case 2:
        return make(one_of({Kind::Replace, Kind::ReplaceAll}), {string(), string(), string()});
      case 3:
        return make(one_of({Kind::Reverse, Kind::ToLower, Kind::ToUpper}), {string()});
      case 4:
        return make(one_of({Kind::FromInt, Kind::FromCode}), {integer()});
      case 5:
        return make(Kind::Ite, {literal(), string(), string()});
      default:
        return make(Kind::Substr, {string(), integer(), integer()});
    }
  }

  Term new_integer() {
    if (random_.one_in(3)) return make(Kind::IndexOf, {string(), string(), integer()});
    const Term measure = make(one_of({Kind::Length, Kind::ToInt, Kind::ToCode}), {string()});
    return random_.one_in(2) ? measure : terms.minus(measure, integer());
  }

  Term atom() {
    if (random_.one_in(4))
      return make(one_of({Kind::Equal, Kind::Less}), {integers_.back(), integer()});
    if (random_.one_in(6)) return make(Kind::InRegex, {string(), regex()});
    const Kind kind = one_of({Kind::Equal, Kind::Equal, Kind::Contains, Kind::PrefixOf,
                              Kind::SuffixOf, Kind::StringLess});
    return make(kind, {random_.one_in(2) ? strings_.back() : string(), string()});
  }
  Term literal() { return random_.one_in(2) ? atom() : no(atom()); }

  Random random_;
  Terms strings_{x, y};
  Terms integers_{i};
};

TEST_CASE("windows agrees with brute force and with planted witnesses") {
  const int rounds = test::rounds(300);
  int decided = 0;
  for (int round = 0; round < rounds; ++round) {
    Generator generator(round);
    Terms formulas = generator.formulas();
    const bool planted = round % 2 == 0;
    if (planted) generator.plant_witness(formulas);
    INFO(round, ": ", to_string(generator.terms.all(formulas)));
    const std::optional<Outcome> outcome = generator.solve(formulas, 100'000);
    if (!outcome) continue;
    ++decided;
    if (const auto* sat = std::get_if<Sat>(&*outcome)) {
      CHECK(satisfies(generator.context, sat->model, formulas));
    } else {
      CHECK(std::holds_alternative<Unsat>(*outcome));
      CHECK_FALSE((planted || generator.has_short_witness(formulas)));
    }
  }
  CHECK(decided >= rounds * 95 / 100);
}

TEST_CASE_FIXTURE(Fixture, "windows refutes for all lengths") {
  const Term z = terms.variable(Sort::String, "z");
  const auto contains = [&](Term a, Term b) { return make(Kind::Contains, {a, b}); };
  const auto before = [&](Term a, Term b) { return make(Kind::StringLess, {a, b}); };
  const Term digits = make(Kind::ReStar, {make(Kind::ReRange, {text(U"0"), text(U"9")})});
  const Term cut = terms.concat(
      {make(Kind::Substr, {x, number(0), i}), make(Kind::Substr, {x, i, terms.length(x)})});
  CHECK(refutes({terms.equal(make(Kind::At, {x, i}), text(U"a")), no(contains(x, text(U"a")))}));
  CHECK(refutes({contains(x, y), contains(y, z), no(contains(x, z))}));
  CHECK(refutes({before(x, y), before(y, z), before(z, x)}));
  CHECK(refutes({terms.less_equal(number(0), i), no(terms.equal(cut, x))}));
  CHECK(refutes({make(Kind::InRegex, {x, digits}), contains(x, text(U"<b"))}));
  CHECK(refutes({contains(make(Kind::ToLower, {x}), text(U"A"))}));
}

TEST_CASE_FIXTURE(Fixture, "windows finds long witnesses of printable letters") {
  const Term start = make(Kind::IndexOf, {x, text(U"<!--"), number(0)});
  const Term end = make(Kind::IndexOf, {x, text(U"-->"), number(0)});
  const Word comment = witness_for_x(
      {terms.less(number(2), start), terms.less(terms.plus(start, number(5000)), end)});
  CHECK(std::ranges::all_of(comment, [](Letter letter) { return letter >= ' ' && letter <= '~'; }));
  CHECK(witness_for_x({terms.equal(make(Kind::ToInt, {x}), number(42)),
                       terms.equal(terms.length(x), number(5))}) == U"00042");
}

}  // namespace
}  // namespace bobbin
