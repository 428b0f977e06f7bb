#include "procedures/local_search/guess.h"

#include <doctest/doctest.h>

#include "evaluate/evaluator.h"
#include "rewrite/rewriter.h"
#include "support/text.h"

namespace bobbin {
namespace {

struct Fixture : test::Text {
  // In turns that start very short, so that moves are cut off in the middle.
  Result guess(std::string_view text) {
    const Term formula = rewrite(context, read(text));
    const TermSpan goal = formula.is(Kind::And) ? formula.children() : TermSpan(&formula, 1);
    const auto procedure = make_guess(context, goal);
    std::optional<Result> result;
    for (Steps turn = 10; !result; turn += turn / 2) {
      context.budget.within(turn, [&] { result = procedure->run(); });
    }
    return *result;
  }
};

TEST_CASE_FIXTURE(Fixture, "repairs reach the variables through each kind of operator") {
  for (const std::string_view text : {
           R"((and (str.contains (str.substr x 2 3) "=") (= (str.indexof x ";" 0) 7)))",
           R"((= (str.replace_all (str.to_lower x) "<" "&lt;") "a&lt;b"))",
           R"((and (= (str.++ x "ab") (str.++ "ba" (str.rev y))) (> (str.len x) 4)))",
           R"((and (str.in_re x (re.+ (re.range "0" "9"))) (= (+ (str.to_int x) (* 3 i)) 4711)))",
           R"((and (str.< x y) (str.< y "b") (= (str.to_code x) (+ 90 (mod i 7) (ite p 1 2)))))",
           R"((and (str.in_re x ((_ re.loop 20 30) (str.to_re "ab"))) (= (str.len x) 50)))",
       }) {
    CAPTURE(text);
    const Result result = guess(text);
    REQUIRE(std::holds_alternative<Candidate>(result));
    CHECK(satisfies(context, std::get<Candidate>(result).model, Terms{read(text)}));
  }
}

TEST_CASE_FIXTURE(Fixture, "a search that finds nothing ends, and proves nothing") {
  for (const std::string_view text : {
           R"((and (str.prefixof "a" x) (str.prefixof "b" x)))",
           "(> (str.len x) 1000000000000)",
           "(> (* i i) 1000000000000000000000000000000)",
       }) {
    CAPTURE(text);
    CHECK(std::holds_alternative<Declined>(guess(text)));
  }
}

TEST_CASE_FIXTURE(Fixture, "the seed alone chooses the witness") {
  const auto witness = [&](std::uint64_t seed) {
    context.options.seed = seed;
    return std::get<Candidate>(guess("(and (distinct x y z) (> (str.len x) i 3))")).model.variables;
  };
  CHECK(witness(1) == witness(1));
  CHECK(witness(1) != witness(2));
}

}  // namespace
}  // namespace bobbin
