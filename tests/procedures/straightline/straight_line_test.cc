// Questions about sanitisers and escapers, put to the straight-line procedure alone.
#include <doctest/doctest.h>

#include "engine/check.h"
#include "support/straight_line.h"
#include "support/text.h"
#include "support/ways.h"
#include "term/printer.h"

namespace bobbin {
namespace {

constexpr std::string_view kFunctions = R"(
  (define-fun escape ((s String)) String
    (str.replace_all (str.replace_all (str.replace_all s "&" "&amp;") "<" "&lt;") ">" "&gt;"))
  (define-fun unescape ((s String)) String
    (str.replace_all (str.replace_all (str.replace_all s "&gt;" ">") "&lt;" "<") "&amp;" "&"))
  (define-fun strip ((s String)) String (str.replace_all s "<img" ""))
  (define-fun bit () RegLan (re.range "0" "1"))
  (set-option :parse-transducers true)
  (define-fun-rec drops ((s String) (t String)) Bool
    (or (and (= s "") (= t ""))
        (and (not (= s "")) (drops (str.tail s) t))
        (and (not (= s "")) (not (= t "")) (= (str.head s) (str.head t))
             (drops (str.tail s) (str.tail t)))))
  (define-fun-rec shifts ((s String) (t String)) Bool
    (or (and (= s "") (= t ""))
        (and (not (= s "")) (not (= t "")) (<= 48 (char.code (str.head s)) 56)
             (= (char.code (str.head t)) (+ (char.code (str.head s)) 1))
             (shifts (str.tail s) (str.tail t)))))
  (declare-const u String)
)";

std::string answer(Context& context, TermSpan assertions) {
  const std::vector<test::Way> ways = test::all_ways();
  context.options = std::ranges::find(ways, "straight-line", &test::Way::name)->options;
  context.budget.stop_after(50'000'000);
  const Outcome outcome = check(context, assertions);
  if (const auto* unknown = std::get_if<Unknown>(&outcome)) return unknown->reason;
  return std::holds_alternative<Sat>(outcome) ? "sat" : "unsat";
}

std::string answer(const std::string& conjuncts, const std::string& declarations = "") {
  test::Text text(std::string(kFunctions) + declarations + "(assert (and true " + conjuncts + "))");
  return answer(text.context, text.script.assertions);
}

// Variables that each meet the constraint on `v`, and whose faces are all different.
std::string all_distinct(int count, const std::string& constraint, const std::string& face = "v") {
  std::string declarations;
  std::string conjuncts;
  std::string faces;
  for (int i = 0; i < count; ++i) {
    const std::string name = "v" + std::to_string(i);
    declarations += "(declare-const " + name + " String)";
    conjuncts += "(let ((v " + name + ")) " + constraint + ")";
    faces += "(let ((v " + name + ")) " + face + ")";
  }
  return answer(conjuncts + "(distinct " + faces + ")", declarations);
}

TEST_CASE("the backward search agrees with brute force on random straight-line systems") {
  int unsatisfiable = 0;
  for (int round = 0; round < test::rounds(150); ++round) {
    Context context;
    const test::StraightLineSystem system(context, test::random_for(2'000'000 + round));
    const std::string text = to_string(context.terms.all(system.assertions()));
    CAPTURE(text);
    const std::string found = answer(context, system.assertions());
    if (found == "sat") continue;
    REQUIRE(found == "unsat");
    REQUIRE_FALSE(system.has_short_solution());
    ++unsatisfiable;
  }
  CHECK(unsatisfiable >= test::rounds(20));
}

TEST_CASE("deleting a tag can make one") {
  const std::string survives = R"((str.contains (strip (strip (strip x))) "<img"))";
  CHECK(answer(survives + "(<= (str.len x) 16)") == "sat");
  CHECK(answer(survives + "(< (str.len x) 16)") == "unsat");
  CHECK(answer(R"((str.contains (strip (escape x)) "<img"))") == "unsat");
}

TEST_CASE("lengths are exact through transducers") {
  CHECK(answer("(= (str.len x) (+ (str.len (strip (strip x))) 4000))") == "sat");
  CHECK(answer("(= (str.len x) (+ (str.len (strip (strip x))) 4002))") == "unsat");
  CHECK(answer("(> (str.len (escape (str.substr x i 300))) 1500)") == "unsat");
  CHECK(answer(R"((= (str.indexof x "=" 0) 100) (= (str.indexof (escape x) "=" 0) 500))") == "sat");
  CHECK(answer(R"((= (str.indexof x "=" 0) 100) (= (str.indexof (escape x) "=" 0) 501))") ==
        "unsat");
}

TEST_CASE("two functions of the same words are compared") {
  CHECK(answer("(distinct x (unescape (escape x)))") == "unsat");
  CHECK(answer("(distinct x (escape (unescape x)))") == "sat");
  CHECK(answer("(distinct (strip (str.++ x y)) (str.++ (strip x) (strip y)))") == "sat");
  CHECK(answer(R"((distinct (strip (str.++ x "|" y)) (str.++ (strip x) "|" (strip y))))") ==
        "unsat");
  CHECK(answer("(distinct (str.at (unescape (escape x)) i) (str.at x i))") == "unsat");
}

TEST_CASE("marks find a difference across a reversal") {
  const std::string blocks = R"((= (str.len x) 3000) (distinct x (str.rev x)) (str.in_re x (re.* )";
  CHECK(answer(blocks + R"((str.to_re "aba"))))") == "unsat");
  CHECK(answer(blocks + R"((re.union (str.to_re "aba") (str.to_re "c")))))") == "sat");
}

TEST_CASE("only injective functions are cancelled") {
  CHECK(answer("(= (escape x) (escape y)) (distinct x y)") == "unsat");
  CHECK(answer("(= (escape (str.++ x z)) (str.++ (escape y) (escape z))) (distinct x y)") ==
        "unsat");
  CHECK(answer("(= (escape (strip x)) (escape (strip y))) (distinct x y)") == "sat");
  CHECK(answer(R"((= (str.replace_all x "<" "&lt;") (str.replace_all y "<" "&lt;"))
                  (distinct x y))") == "sat");
  CHECK(answer("(= (str.to_lower x) (str.to_lower y)) (distinct x y)") == "sat");
}

TEST_CASE("a separator that is escaped keeps fields apart") {
  const auto collide = [](const std::string& separator) {
    return answer("(= (str.++ (escape x) " + separator + " (escape y)) (str.++ (escape z) " +
                  separator + " (escape u))) (distinct x z)");
  };
  CHECK(collide(R"("<")") == "unsat");
  CHECK(collide(R"(",")") == "sat");
}

TEST_CASE("many disequalities are decided by counting") {
  const std::string short_bits = "(and (str.in_re v (re.* bit)) (<= (str.len v) 3))";
  CHECK(all_distinct(15, short_bits) == "sat");
  CHECK(all_distinct(16, short_bits) == "unsat");
  const std::string two_a_length =
      R"((and (str.in_re v (re.++ (re.* (str.to_re "<")) bit)) (= (str.len v) i)))";
  CHECK(all_distinct(2, two_a_length) == "sat");
  CHECK(all_distinct(3, two_a_length) == "unsat");
  CHECK(all_distinct(3, two_a_length, R"((str.replace_all v "<" "&lt;"))") == "unsat");
  const std::string two_letters =
      R"((str.in_re v ((_ re.^ 2) (re.union (re.range "a" "c") (re.range "A" "C")))))";
  CHECK(all_distinct(9, two_letters, "(str.to_lower v)") == "sat");
  CHECK(all_distinct(10, two_letters, "(str.to_lower v)") == "unsat");
}

TEST_CASE("a replacement may be a variable") {
  const std::string clean = R"((not (str.contains x "<")))";
  CHECK(answer(clean + R"((str.contains (str.replace_all x "{}" y) "<img"))") == "sat");
  CHECK(answer(clean + R"((str.contains (str.replace_all x "{}" (escape y)) "<img"))") == "unsat");
}

TEST_CASE("a word that doubles forty times is never spelled out") {
  std::string word = "x";
  for (int i = 0; i < 40; ++i) word = "(let ((half " + word + ")) (str.++ half half))";
  CHECK(answer(R"((str.in_re x (re.+ (str.to_re "ab"))) (str.contains )" + word + R"( "aa"))") ==
        "unsat");
}

TEST_CASE("users' transducers may be relations, negated or cyclic") {
  CHECK(answer("(drops x y) (distinct x y) (= (str.len x) (str.len y))") == "unsat");
  CHECK(answer("(shifts x z) (shifts y z) (distinct x y)") == "unsat");
  CHECK(answer(R"((shifts x x) (distinct x ""))") == "unsat");
  CHECK(answer(R"((not (drops "011" y)) (str.in_re y ((_ re.^ 2) bit)))") == "sat");
  CHECK(answer(R"((not (drops "0110" y)) (str.in_re y ((_ re.^ 2) bit)))") == "unsat");
  CHECK(answer(R"((not (drops x "1")) (str.suffixof "1" x))") == "unsat");
}

}  // namespace
}  // namespace bobbin
