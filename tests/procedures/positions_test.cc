#include "procedures/positions/windows.h"

#include "support/random_goals.h"

namespace bobbin {
namespace {

struct Fixture : test::Fixture {
  Fixture() : test::Fixture(make_windows) {}
};

TEST_CASE("windows agrees with brute force and with planted witnesses") {
  CHECK(test::check_on_random_goals(make_windows, test::rounds(300), 100'000) >= 95);
}

TEST_CASE("windows places literals that may overlap, in a word that is just long enough") {
  const std::vector<Word> words = test::all_words(U"ab", 12);
  for (int round = 0; round < test::rounds(40); ++round) {
    Fixture f;
    Random random = test::random_for(round);
    Terms formulas;
    std::vector<Word> patterns(3);
    for (Word& pattern : patterns) {
      pattern = test::random_word(random, U"ab", 3) + random.pick(WordView(U"ab"));
      const Term before = f.terms.variable(Sort::String, "before");
      const Term after = f.terms.variable(Sort::String, "after");
      const Term whole =
          round % 2 == 0 || &pattern != patterns.data() ? f.x : f.make(Kind::Reverse, {f.x});
      formulas.push_back(f.terms.equal(whole, f.terms.concat({before, f.text(pattern), after})));
    }
    if (round % 2 != 0) std::ranges::reverse(patterns[0]);
    const Word shortest = *std::ranges::find_if(words, [&](const Word& word) {
      return std::ranges::all_of(patterns,
                                 [&](const Word& one) { return word.find(one) != Word::npos; });
    });
    INFO(round, ": ", to_string(f.terms.all(formulas)));
    formulas.push_back(f.terms.less_equal(f.terms.length(f.x), f.terms.integer(shortest.size())));
    CHECK(f.witness_for_x(formulas).size() == shortest.size());
    formulas.back() = f.terms.less(f.terms.length(f.x), f.terms.integer(shortest.size()));
    CHECK(f.refutes(formulas));
  }
}

TEST_CASE_FIXTURE(Fixture, "windows knows laws of numerals") {
  const Term j = terms.variable(Sort::Int, "j");
  const auto value = [&](Term numeral) { return make(Kind::ToInt, {numeral}); };
  const auto size = [&](Term integer) { return terms.length(make(Kind::FromInt, {integer})); };
  const Term appended = value(terms.concat({x, text(U"7")}));
  CHECK(refutes({terms.less(number(0), i), terms.less(i, j), terms.less(size(j), size(i))}));
  CHECK(refutes(
      {no(terms.equal(value(make(Kind::Replace, {x, text(U"b"), text(U"a")})), value(x)))}));
  CHECK(refutes({terms.less_equal(number(0), value(x)),
                 no(terms.equal(appended, terms.plus(terms.times(10, value(x)), number(7))))}));
  CHECK(refutes({no(terms.equal(x, text(U""))),
                 no(terms.equal(value(terms.concat({text(U"0"), x})), value(x)))}));
  CHECK(witness_for_x({terms.equal(value(x), value(y)), terms.less(number(99999), value(x)),
                       terms.less(terms.length(y), terms.length(x))})[0] == '0');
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
  CHECK(refutes({make(Kind::InRegex, {x, digits}),
                 no(make(Kind::InRegex, {make(Kind::Substr, {x, i, i}), digits}))}));
  CHECK(refutes({contains(make(Kind::ToLower, {x}), text(U"A"))}));
}

TEST_CASE_FIXTURE(Fixture, "windows refutes a long cycle in the order") {
  Terms formulas;
  Term last = x;
  for (int link = 0; link < 50; ++link) {
    const Term next = terms.variable(Sort::String, "next");
    formulas.push_back(make(Kind::StringLessEqual, {std::exchange(last, next), next}));
  }
  formulas.push_back(make(Kind::StringLess, {last, x}));
  CHECK(refutes(formulas));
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
