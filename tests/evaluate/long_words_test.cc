#include <doctest/doctest.h>

#include "evaluate/evaluator.h"
#include "support/regexes.h"
#include "support/seeded.h"
#include "support/text.h"

namespace bobbin {
namespace {

struct Fixture : test::Text {
  // word^(2^times)
  Term doubled(WordView word, int times) {
    Term all = terms.string(word);
    while (times-- > 0) all = terms.concat(Terms{all, all});
    return all;
  }
  // Nothing if the evaluator gives up.
  std::optional<bool> truth(std::string_view formula) {
    try {
      return std::get<bool>(evaluate(context, model, read(formula)));
    } catch (const GaveUp&) {
      return std::nullopt;
    }
  }

  Model model;
};

Term random_rope(TermStore& terms, Random& random, WordView alphabet) {
  Terms made;
  for (int i = 0; i < 3; ++i) made.push_back(terms.string(test::random_word(random, alphabet, 3)));
  for (int i = random.between(1, 5); i > 0; --i)
    made.push_back(terms.concat(Terms{random.pick(made), made.back(), random.pick(made)}));
  return made.back();
}

TEST_CASE_FIXTURE(Fixture, "operators give the same on shared parts as on letters") {
  Terms questions;
  for (const std::string_view text :
       {"(= x y)", "(= (str.++ x y) (str.++ y x))", "(str.prefixof x y)", "(str.suffixof x y)",
        "(str.prefixof (str.substr x 0 i) x)", "(str.suffixof (str.substr x i j) x)",
        "(str.contains x (str.substr y i 2))", "(str.contains x y)", "(str.at x i)",
        "(str.substr x i j)", "(str.to_int x)", "(str.rev x)"})
    questions.push_back(read(text));
  const Term x = read("x");
  for (int round = 0; round < test::rounds(500); ++round) {
    CAPTURE(round);
    Random random = test::random_for(round);
    const auto alphabet = random.pick(std::vector<WordView>{U"a", U"ab", U"abc", U"07", U"00000a"});
    Model plain;
    for (const Term string : {x, read("y")}) {
      const Term rope = random_rope(terms, random, alphabet);
      model.variables[string] = rope;
      plain.variables[string] = evaluate(context, {}, rope);
    }
    for (const Term number : {read("i"), read("j")})
      model.variables[number] = plain.variables[number] = Integer(random.between(-1, 20));
    Terms all = questions;
    all.push_back(terms.make(Kind::InRegex, {x, test::random_regex(terms, random, 3)}));
    for (const Term question : all) {
      context.options.limits = {};
      const Value expected = evaluate(context, plain, question);
      context.options.limits = {{"witness.spelled-letters", 0}};
      const Value found = Evaluation(context, model).compressed(question);
      REQUIRE(evaluate(context, {}, to_term(terms, found)) == expected);
    }
  }
}

TEST_CASE_FIXTURE(Fixture, "a word of 2^100 letters is judged without its letters") {
  model.variables[read("x")] = doubled(U"ab", 99);
  CHECK(truth(R"((str.in_re x (re.* (str.to_re "abab"))))") == true);
  CHECK(truth(R"((str.in_re x (re.* (str.to_re "ababab"))))") == false);
  CHECK(truth(R"((str.contains x "bb"))") == false);
  CHECK(truth(R"((= (str.substr x 1000000000000000000001 3) "bab"))") == true);
  CHECK(truth(R"((str.suffixof x (str.++ "b" x)))") == true);
  CHECK(truth(R"((= (str.rev x) x))") == std::nullopt);
}

TEST_CASE_FIXTURE(Fixture, "a repeat past 2^62 is not lowered for a word that outruns it") {
  model.variables[read("x")] = doubled(U"a", 70);
  CHECK(truth("(str.in_re x ((_ re.loop 0 9999999999999999999999999) re.allchar))") != false);
}

TEST_CASE_FIXTURE(Fixture, "a numeral too large to build is compared by its bounds") {
  model.variables[read("x")] = doubled(U"07", 60);
  model.variables[read("y")] = terms.concat(Terms{doubled(U"0", 60), terms.string(U"5")});
  CHECK(truth("(> (str.to_int x) (* (str.len x) (str.len x)))") == true);
  CHECK(truth("(>= (+ 4 (* (- 3) (str.to_int x))) 0)") == false);
  CHECK(truth("(= (str.to_int x) 7)") == false);
  CHECK(truth(R"((= (str.to_int (str.++ x "!")) (- 1)))") == true);
  CHECK(truth("(> (mod (str.to_int x) 9) 100)") != true);
  CHECK(truth("(> (- (str.to_int x) (str.to_int x)) 0)") != true);
  CHECK(truth("(> (str.to_int y) 6)") != true);
}

}  // namespace
}  // namespace bobbin
