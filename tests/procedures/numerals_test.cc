#include "procedures/numerals/digits.h"

#include "procedures/numerals/trial.h"
#include "support/random_goals.h"

namespace bobbin {
namespace {

struct Fixture : test::Fixture {
  Fixture() : test::Fixture(make_digits) {}

  Term value(Term numeral) { return make(Kind::ToInt, {numeral}); }
  Term word(WordView letters) { return make(Kind::ToRegex, {text(letters)}); }
  Term in(Term string, std::initializer_list<Term> parts) {
    return make(Kind::InRegex, {string, make(Kind::ReConcat, parts)});
  }
  Term any_number_of(Term regex) { return make(Kind::ReStar, {regex}); }
};

// Numerals of the form (a|b)* c, which may be long, and constraints that random ones meet or miss.
class Numerals : public Fixture {
 public:
  explicit Numerals(int round) : random_(test::random_for(round)) {
    for (const Term variable : {x, y}) {
      const std::vector<Word> pieces{digits(), digits(), digits()};
      const Term either = make(Kind::ReUnion, {word(pieces[0]), word(pieces[1])});
      formulas.push_back(in(variable, {any_number_of(either), word(pieces[2])}));
      Word planted;
      for (int count = random_.between(0, random_.one_in(2) ? 2 : 12); count > 0; --count)
        planted += pieces[random_.below(2)];
      model.variables[variable] = planted + pieces[2];
    }
    const Term wrapped =
        terms.concat({text(digits()), x, text(random_.one_in(2) ? digits() : U"")});
    formulas.push_back(terms.less_equal(number(0), value(wrapped)));
    for (int count = random_.between(1, 3); count > 0; --count) {
      Terms addends;
      for (const Term term :
           {value(random_.one_in(4) ? wrapped : x), value(y), terms.length(x), terms.length(y)})
        addends.push_back(terms.times(random_.between(-9, 9), term));
      formulas.push_back(true_of_model(terms.sum(addends)));
    }
  }

  Terms formulas;
  Model model;

 private:
  Word digits() { return test::random_word(random_, U"0019", 1) + random_.pick(WordView(U"0257")); }

  // Small limits leave most columns to the cycles, so they come more often than tight ones.
  Term true_of_model(Term sum) {
    const Term actual = to_term(terms, evaluate(context, model, sum));
    if (random_.one_in(4)) return terms.equal(sum, actual);
    const Term limit = random_.one_in(4) ? actual : number(random_.between(-99, 99));
    return actual.integer() <= limit.integer() ? terms.less_equal(sum, limit)
                                               : terms.less(limit, sum);
  }

  Random random_;
};

TEST_CASE("digits finds numerals wherever some were planted") {
  const int rounds = test::rounds(80);
  int found = 0;
  for (int round = 0; round < rounds; ++round) {
    Numerals problem(round);
    INFO(round, ": ", to_string(problem.terms.all(problem.formulas)));
    const Result result = problem.solve(problem.formulas, 200'000).value_or(Declined{});
    CHECK_FALSE(std::holds_alternative<Conflict>(result));
    if (const auto* sat = std::get_if<Candidate>(&result)) {
      CHECK(satisfies(problem.context, sat->model, problem.formulas));
      ++found;
    }
  }
  CHECK(found >= rounds * 85 / 100);
}

TEST_CASE("digits draws only lemmas that the planted numerals satisfy") {
  int lemmas = 0;
  for (int round = 0; round < test::rounds(60); ++round) {
    Numerals problem(round);
    Context& context = problem.context;
    Terms goal;
    for (const Term formula : problem.formulas) goal.push_back(rewrite(context, formula));
    digits::NumeralLanguages languages(context, goal);
    const digits::NumeralSystem system(context, goal, languages);
    digits::Columns columns(context, system.automata, system.rows);
    Random random = test::random_for(round);
    for (int trial = 0; trial < 20; ++trial) {
      arith::Solver solver(context);
      for (const Term variable : {problem.x, problem.y}) {
        const Term length = context.terms.length(variable);
        solver.add(context.terms.equal(length, problem.number(random.between(1, 14))));
      }
      REQUIRE(solver.check());
      const auto result = digits::try_lengths(context, solver, system, columns);
      if (const Term* lemma = std::get_if<Term>(&result)) {
        INFO(round, ": ", to_string(*lemma));
        CHECK(satisfies(context, problem.model, Terms{*lemma}));
        CHECK_FALSE(solver.truth(*lemma));
        ++lemmas;
      }
    }
  }
  CHECK(lemmas > test::rounds(300));
}

TEST_CASE_FIXTURE(Fixture, "digits refutes for all lengths") {
  const Term sevens = in(x, {word(U"7"), any_number_of(word(U"7"))});
  const Term even = in(y, {any_number_of(word(U"30")), word(U"4")});
  CHECK(refutes({sevens, terms.less(value(x), terms.times(6, terms.length(x)))}));
  CHECK(refutes({sevens, even, terms.equal(value(x), terms.times(3, value(y)))}));
  CHECK(refutes({sevens, even, terms.less(terms.length(x), terms.length(y)),
                 terms.less(value(y), value(x))}));
}

TEST_CASE_FIXTURE(Fixture, "digits narrows languages across an equation") {
  const Term z = terms.variable(Sort::String, "z");
  const Term digit = make(Kind::ReRange, {text(U"1"), text(U"9")});
  Terms formulas{terms.equal(terms.concat({x, z}), terms.concat({text(U"1"), y})),
                 terms.less(terms.times(2, value(y)), value(x))};
  for (const Term variable : {x, y, z})
    formulas.push_back(in(variable, {digit, any_number_of(digit)}));
  CHECK(refutes(formulas));
}

TEST_CASE_FIXTURE(Fixture, "digits solves an equation between two numerals") {
  const Term digit = make(Kind::ReRange, {text(U"0"), text(U"9")});
  CHECK(witness_for_x({in(x, {digit, any_number_of(digit)}), in(y, {digit, any_number_of(digit)}),
                       terms.equal(terms.concat({text(U"4"), x}), terms.concat({y, text(U"7")})),
                       terms.equal(terms.plus(value(x), value(y)), number(12'347 + 41'234))}) ==
        U"12347");
}

TEST_CASE_FIXTURE(Fixture, "digits finds numerals of a thousand digits") {
  const Word numeral = witness_for_x({in(x, {word(U"2"), any_number_of(word(U"46"))}),
                                      in(y, {word(U"1"), any_number_of(word(U"23"))}),
                                      terms.less(number(1000), terms.length(y)),
                                      terms.equal(value(x), terms.times(2, value(y)))});
  CHECK(numeral.size() > 1000);
}

}  // namespace
}  // namespace bobbin
