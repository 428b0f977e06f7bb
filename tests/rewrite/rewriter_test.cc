#include "rewrite/rewriter.h"

#include <doctest/doctest.h>

#include "evaluate/evaluator.h"
#include "rewrite/rule.h"
#include "support/corners.h"
#include "support/seeded.h"
#include "support/text.h"
#include "term/printer.h"

namespace bobbin {
namespace {

struct Fixture : test::Text {
  std::string rewritten(std::string_view text) { return to_string(rewrite(context, read(text))); }
};

Model random_model(Random& random, TermSpan variables) {
  Model model;
  for (const Term variable : variables) {
    Value& value = model.variables[variable] = random.one_in(2);
    if (variable.sort() == Sort::Int) value = Integer(random.between(-2, 4));
    if (variable.sort() == Sort::String) value = test::random_word(random, U"aabb1", 3);
  }
  return model;
}

TEST_CASE("every rule has an example") {
  for (const rules::Rule* rule : rules::all_rules()) {
    CAPTURE(rule->name);
    CHECK(std::ranges::count(test::kRuleExamples, rule->name, &test::RuleExample::rule) != 0);
  }
}

TEST_CASE("each example fires its rule and keeps its value") {
  for (const test::RuleExample& example : test::kRuleExamples) {
    CAPTURE(example.term);
    test::Text text;
    const Term before = text.read(example.term);
    const Term after = rewrite(text.context, before);
    CHECK(text.context.statistics.entries().contains("rewrite." + std::string(example.rule)));
    Random random = test::random_for(0);
    for (int round = 0; round < test::rounds(200); ++round) {
      const Model model = random_model(random, text.script.symbols);
      REQUIRE(evaluate(text.context, model, before) == evaluate(text.context, model, after));
    }
  }
}

TEST_CASE_FIXTURE(Fixture, "ground terms become their values") {
  for (const test::Corner& corner : test::kCorners) {
    CAPTURE(corner.term);
    CHECK(rewrite(context, read(corner.term)) == read(corner.value));
  }
  CHECK(rewritten("(div 1 0)") == "(div 1 0)");
}

TEST_CASE_FIXTURE(Fixture, "spellings of one atom meet in one normal form") {
  CHECK(rewritten("(> (* 2 i) (+ j j 1))") == rewritten("(not (<= i j))"));
  CHECK(rewritten("(< (str.len (str.rev x)) 1)") == R"((= x ""))");
  CHECK(rewritten(R"((>= (str.indexof x "a" 0) 0))") == R"((str.contains x "a"))");
  CHECK(rewritten(R"((= "ba" (str.rev (str.++ "a" x))))") == R"((= x "b"))");
}

TEST_CASE_FIXTURE(Fixture, "a deep chain becomes flat, and a doubling one stays small") {
  constexpr std::size_t kDepth = 50'000;
  const Term x = read("x");
  Term chain = x;
  for (std::size_t i = 1; i < kDepth; ++i) chain = terms.make(Kind::Concat, {chain, x});
  CHECK(rewrite(context, chain).size() == kDepth);

  Term doubled = read("y");
  for (int i = 0; i < 100; ++i) doubled = terms.make(Kind::Concat, {doubled, doubled});
  const Term length = rewrite(context, terms.make(Kind::Length, {doubled}));
  const Model model{{{read("y"), Word(U"a")}}};
  CHECK(evaluate(context, model, length) == Value(Integer(1) << 100U));
}

}  // namespace
}  // namespace bobbin
