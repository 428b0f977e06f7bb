#include "engine/preprocess.h"

#include <doctest/doctest.h>

#include "evaluate/evaluator.h"
#include "support/text.h"
#include "term/printer.h"

namespace bobbin {
namespace {

struct Problem : test::Text {
  using Text::Text;

  // A line for each goal.
  std::string goals() {
    std::string text;
    for (const Terms& goal : result.goals()) text += to_string(terms.all(goal)) + "\n";
    return text;
  }
  bool extends_to_witness(Model model = {}) {
    result.extend(model);
    return satisfies(context, model, script.assertions);
  }

  Preprocessed result{context, script.assertions};
};

TEST_CASE("definitions are substituted in any order, and come back in the model") {
  Problem problem(R"((assert (= x (str.++ y z))) (assert (= (+ i 1) (str.len x)))
                     (assert (= y "a")) (assert (= p (> i 0))) (assert (str.suffixof "b" z)))");
  CHECK(problem.goals() == "(str.suffixof \"b\" z)\n");
  CHECK(problem.extends_to_witness({{{problem.read("z"), Word(U"ab")}}}));
}

TEST_CASE("a cycle of equations defines all but one variable") {
  Problem problem("(assert (= x (str.rev y))) (assert (= y (str.to_lower x)))");
  CHECK(problem.goals() == "(= x (str.rev (str.to_lower x)))\n");
}

TEST_CASE("an integer is solved for only where its coefficient is one") {
  CHECK(Problem("(assert (= (* 2 i) (* 3 j)))").result.goals().size() == 1);
  Problem problem("(assert (= (* 2 i) (+ j 1)))");
  CHECK(problem.goals().empty());
  CHECK(problem.extends_to_witness());
}

TEST_CASE("a formula simplifies the others, but not itself") {
  CHECK(Problem("(assert (= (str.len x) 3)) (assert (or (<= (str.len x) 1) p))").goals() ==
        "(= (str.len x) 3)\n");
  CHECK(Problem("(assert (>= (str.len x) 3)) (assert (<= (str.len x) 3))").goals() ==
        "(= (str.len x) 3)\n");
  CHECK(Problem("(assert (> i 3)) (assert (< i 4))").goals() == "false\n");
}

TEST_CASE("an equation that holds in every case is lifted out") {
  Problem problem(R"((assert (or (and (= x "") (= y ""))
                                 (and (distinct x "") (= y (str.to_lower x))))))");
  CHECK(problem.goals().empty());
  CHECK(problem.extends_to_witness({{{problem.read("x"), Word(U"A")}}}));
}

TEST_CASE("formulas without a common variable become separate goals, the smallest first") {
  Problem problem(R"((assert (str.contains x y)) (assert (str.prefixof "a" y))
                     (assert (str.prefixof "a" z)))");
  REQUIRE(problem.result.goals().size() == 2);
  CHECK(problem.goals().starts_with("(str.prefixof \"a\" z)\n"));
}

TEST_CASE("uninterpreted functions and division by zero stay functions") {
  const std::string f = "(declare-fun f (String) Int)";
  CHECK(Problem(f + "(assert (= x y)) (assert (< (f x) (f y)))").goals() == "false\n");
  CHECK(Problem("(assert (= i 0)) (assert (< (div 1 i) (div 1 0)))").goals() == "false\n");
  CHECK(Problem(f + R"((assert (= (f "a") 1)) (assert (= (f "b") 2)))").extends_to_witness());
  CHECK(Problem("(assert (= (div 1 0) 5)) (assert (= (mod 1 0) 7))").extends_to_witness());
}

TEST_CASE("calls that the equations make alike are merged before their pairs are counted") {
  std::string script = "(declare-fun f (Int) Int) (declare-fun g (Int Int) Int)";
  script += "(assert (= (f i) j)) (assert (= (f j) i)) (assert (= (f (f (f i))) i))";
  CHECK(Problem(script + "(assert (distinct (g i j) (g j i)))").goals() == "false\n");
}

TEST_CASE("a conflict is traced back to the assertions that it came from") {
  const auto origins = [](const std::string& script) {
    const Problem problem(script);
    REQUIRE(problem.result.goals().size() == 1);
    std::string places;
    for (const Term origin : problem.result.origins({problem.result.goals()[0].back()})) {
      const Terms& assertions = problem.script.assertions;
      places += std::to_string(std::ranges::find(assertions, origin) - assertions.begin());
    }
    return places;
  };
  CHECK(origins(R"((assert (= x (str.++ y "a"))) (assert (= z (str.++ x x))) (assert (= y "b"))
                   (assert (> i (str.len z))) (assert (str.prefixof "a" x)))") == "024");
  CHECK(origins("(assert (> i 3)) (assert (< i j)) (assert (< i 4))") == "02");
  CHECK(origins(R"((assert (or (= x y z) (and (= x z) p))) (assert (> (str.len x) i))
                   (assert (distinct x z)))") == "02");
}

TEST_CASE("a homomorphism keeps a factor, and a longer pattern need not") {
  const auto goals = [](const std::string& pattern) {
    const auto image = [&](const std::string& text) {
      return "(str.to_lower (str.replace_all " + text + " \"" + pattern + R"(" "&lt;")))";
    };
    return Problem("(assert (str.contains x y)) (assert (not (str.contains " + image("x") +
                   image("y") + ")))")
        .goals();
  };
  CHECK(goals("<") == "false\n");
  CHECK(goals("<<") != "false\n");
}

TEST_CASE("bounds on a numeral become regexes unless its value is computed with") {
  const std::string bound = "(assert (<= 7 (str.to_int x) 300))";
  CHECK(Problem(bound).goals().find("to_int") == std::string::npos);
  CHECK(
      Problem(bound + "(assert (< i (str.to_int x) j))").goals().find("(<= (str.to_int x) 300)") !=
      std::string::npos);
}

TEST_CASE("only a universal quantifier is a relaxation") {
  const std::string exists = R"((exists ((v String)) (= (str.++ v "a") x)))";
  CHECK(Problem("(assert (or p " + exists + "))").result.relaxed().empty());
  CHECK(Problem("(assert (not " + exists + "))").result.relaxed() == "a universal quantifier");
  CHECK(Problem("(assert (= p " + exists + "))").result.relaxed() == "a universal quantifier");
}

TEST_CASE("regex constants are substituted and ground regexes compared") {
  const std::string r = "(declare-const r RegLan)";
  Problem defined(r + R"((assert (= r (re.+ (str.to_re "a")))) (assert (str.in_re "aa" r)))");
  CHECK(defined.goals().empty());
  CHECK(defined.extends_to_witness());
  CHECK(Problem("(assert (= (re.+ re.allchar) re.all))").goals() == "false\n");
  CHECK_FALSE(Problem(r + "(assert (str.in_re x r))").result.relaxed().empty());
}

TEST_CASE("the witness for a regex constant is checked without comparing languages") {
  Problem problem(R"((declare-const r RegLan)
                     (assert (= r (re.opt (re.++ re.all (str.to_re "a") ((_ re.^ 40) re.allchar))))))");
  CHECK(problem.context.budget.within(10'000, [&] { CHECK(problem.extends_to_witness()); }));
}

}  // namespace
}  // namespace bobbin
