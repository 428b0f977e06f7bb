#include "engine/boolean/boolean_search.h"
#include "support/random_goals.h"

namespace bobbin {
namespace {

struct Fixture : test::Fixture {
  Fixture() : test::Fixture(make_boolean_search) {}

  Term x_in(Kind repeat, std::initializer_list<int> bounds = {}) {
    Terms operands{make(Kind::ToRegex, {y})};
    for (const int bound : bounds) operands.push_back(number(bound));
    return make(Kind::InRegex, {x, terms.make(repeat, operands)});
  }
  Term has_length(Term string, int length) {
    return terms.equal(terms.length(string), number(length));
  }
};

TEST_CASE("the Boolean search agrees with brute force and with planted witnesses") {
  CHECK(test::check_on_random_goals(make_boolean_search, test::rounds(150), 200'000) >= 75);
}

TEST_CASE_FIXTURE(Fixture, "the Boolean search unfolds repeats of a variable") {
  CHECK(refutes({x_in(Kind::ReStar), has_length(y, 2), has_length(x, 7)}));
  CHECK(refutes({x_in(Kind::ReLoop, {2, 3}), has_length(y, 2), has_length(x, 8)}));
  CHECK(refutes({no(x_in(Kind::ReStar)), terms.equal(x, y)}));
  const Term starts_so = make(Kind::PrefixOf, {text(U"ab"), y});
  CHECK(witness_for_x({x_in(Kind::ReLoop, {2, 3}), starts_so, has_length(y, 2),
                       has_length(x, 6)}) == U"ababab");
}

TEST_CASE_FIXTURE(Fixture, "the Boolean search reads a range with variable ends") {
  const Term in_range = make(Kind::InRegex, {x, make(Kind::ReRange, {y, text(U"c")})});
  CHECK(refutes({in_range, terms.less(make(Kind::ToCode, {x}), make(Kind::ToCode, {y}))}));
  CHECK(witness_for_x({in_range, make(Kind::PrefixOf, {text(U"c"), y})}) == U"c");
}

TEST_CASE_FIXTURE(Fixture, "the Boolean search carries constraints along equations") {
  const Term z = terms.variable(Sort::String, "z");
  const Term either =
      terms.any({terms.equal(x, y), terms.all({terms.equal(x, z), terms.equal(z, y)})});
  const auto ends = [&](Term string, WordView word) {
    return make(Kind::SuffixOf, {text(word), string});
  };
  CHECK(refutes({either, ends(x, U"a"), ends(y, U"b")}));
  CHECK(refutes({either, ends(x, U"ba"), no(ends(y, U"a"))}));
  CHECK(witness_for_x({either, ends(y, U"ba"), no(terms.equal(x, z))}).ends_with(U"ba"));
}

TEST_CASE_FIXTURE(Fixture, "the Boolean search does not try every chain of equations") {
  Terms formulas;
  Term last = x;
  for (int link = 0; link < 40; ++link) {
    const Term next = terms.variable(Sort::String, "next");
    const auto detour = [&] {
      const Term middle = terms.variable(Sort::String, "middle");
      return terms.all({terms.equal(last, middle), terms.equal(middle, next)});
    };
    formulas.push_back(terms.any({detour(), detour()}));
    last = next;
  }
  formulas.push_back(no(terms.equal(x, last)));
  CHECK(refutes(formulas));
  formulas[20] = terms.any({formulas[20], has_length(x, 3)});
  CHECK(witness_for_x(formulas).size() == 3);
}

TEST_CASE_FIXTURE(Fixture, "the Boolean search compares str.to_int with constants exactly") {
  const Term value = make(Kind::ToInt, {x});
  const Term within =
      terms.all({terms.less(number(123'456'700), value), terms.less(value, number(123'456'789))});
  const Term ends_so = make(Kind::SuffixOf, {text(U"88"), x});
  CHECK(witness_for_x({within, ends_so, has_length(x, 9)}) == U"123456788");
  CHECK(refutes({within, make(Kind::SuffixOf, {text(U"89"), x})}));
}

// Each link forces the next variable to start with "a".
TEST_CASE_FIXTURE(Fixture, "the Boolean search follows a chain of over a thousand atoms") {
  const auto starts = [&](Term string, WordView word) {
    return make(Kind::PrefixOf, {text(word), string});
  };
  Terms formulas{starts(x, U"a")};
  Term last = x;
  for (int link = 0; link < 400; ++link) {
    const Term next = terms.variable(Sort::String, "next");
    formulas.push_back(terms.any({starts(last, U"b"), starts(next, U"aa"), starts(next, U"ab")}));
    last = next;
  }
  CHECK(witness_for_x(formulas).starts_with(U"a"));
  formulas.push_back(no(starts(last, U"a")));
  CHECK(refutes(formulas));
}

}  // namespace
}  // namespace bobbin
