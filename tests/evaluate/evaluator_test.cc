#include "evaluate/evaluator.h"

#include <doctest/doctest.h>

#include "support/corners.h"
#include "support/text.h"

namespace bobbin {
namespace {

struct Fixture : test::Text {
  Value value_of(std::string_view text) { return evaluate(context, model, read(text)); }
  bool holds(std::string_view text) { return std::get<bool>(value_of(text)); }

  Model model;
};

TEST_CASE_FIXTURE(Fixture, "every corner of the theory has the standard's value") {
  for (const test::Corner& corner : test::kCorners) {
    CAPTURE(corner.term);
    CHECK(value_of(corner.term) == value_of(corner.value));
  }
}

TEST_CASE_FIXTURE(Fixture, "what a model leaves out is false, zero or empty") {
  CHECK(holds(R"((and (not p) (= i 0) (= x "")))"));
}

TEST_CASE_FIXTURE(Fixture, "division by zero is a function that the model chooses") {
  model.functions[terms.by_zero(Kind::Div)][{Integer(5)}] = Integer(9);
  CHECK(holds("(= 9 (div 5 0) (div (+ 2 3) i))"));
  CHECK(holds("(= 0 (div 6 0) (mod 5 0))"));
}

TEST_CASE_FIXTURE(Fixture, "regexes are equal if their languages are") {
  CHECK(holds("(= (re.* re.allchar) (re.comp re.none))"));
  CHECK(holds(R"((= (re.++ (re.* (str.to_re "a")) (str.to_re "a")) (re.+ (str.to_re "a"))))"));
  CHECK_FALSE(holds(R"((= re.allchar (re.range "\u{0}" "\u{2FFFE}")))"));
}

TEST_CASE_FIXTURE(Fixture, "a linear quantifier is decided, and any other is refused") {
  CHECK(holds("(exists ((v Int)) (and (< 3 v) (= (* 2 v) 10)))"));
  CHECK_FALSE(holds("(exists ((v Int)) (and (< 3 (* 2 v)) (< v 2)))"));
  const Term hard = read(R"((not (exists ((v String)) (= v "a"))))");
  CHECK_THROWS_AS(evaluate(context, model, hard), GaveUp);
  CHECK_FALSE(satisfies(context, model, {&hard, 1}));
  CHECK(holds(R"((or (exists ((v String)) (= v "a")) true))"));
}

TEST_CASE_FIXTURE(Fixture, "a word too long to build still has a length") {
  Term word = terms.string(U"a");
  for (int i = 0; i < 60; ++i) word = terms.make(Kind::Concat, {word, word});
  CHECK(evaluate(context, model, terms.make(Kind::Length, {word})) == Value(Integer(1) << 60U));
  CHECK_THROWS_AS(evaluate(context, model, word), GaveUp);
}

TEST_CASE_FIXTURE(Fixture, "depth costs no stack") {
  constexpr int kDepth = 200'000;
  Term word = read("x");
  Term regex = read("(str.to_re x)");
  for (int i = 0; i < kDepth; ++i) {
    word = terms.make(Kind::Concat, {word, terms.string(U"a")});
    regex = terms.make(Kind::ReComplement, {regex});
  }
  CHECK(evaluate(context, model, word) == Value(Word(kDepth, 'a')));
  CHECK(evaluate(context, model, terms.make(Kind::InRegex, {word, regex})) == Value(false));
}

}  // namespace
}  // namespace bobbin
