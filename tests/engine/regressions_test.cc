// Problems that once went wrong, and the theory's corners, each put to every procedure alone.
#include <doctest/doctest.h>

#include "engine/check.h"
#include "support/corners.h"
#include "support/text.h"
#include "support/ways.h"
#include "term/printer.h"
#include "term/traversal.h"

namespace bobbin {
namespace {

enum class Answer : std::uint8_t { Sat, Unsat };

// The named way must give the answer. The others may give up, but not contradict it.
void expect(Answer answer, std::string_view decider, const std::string& commands) {
  CAPTURE(commands);
  for (const test::Way& way : test::all_ways()) {
    test::Text text(commands);
    text.context.options = way.options;
    text.context.budget.stop_after(way.name == decider ? 50'000'000 : 50'000);
    const Outcome outcome = check(text.context, text.script.assertions);
    CAPTURE(way.name);
    if (const auto* unknown = std::get_if<Unknown>(&outcome)) {
      CAPTURE(unknown->reason);
      CHECK(way.name != decider);
    } else {
      CHECK(std::holds_alternative<Sat>(outcome) == (answer == Answer::Sat));
    }
  }
}

// Puts x and i in place of the term's first string and integer arguments, and fixes their values in
// a way that no rewrite rule sees through.
std::string with_pinned_arguments(const test::Corner& corner, const std::string& relation) {
  test::Text text;
  const Term term = text.read(corner.term);
  Terms arguments(term.children().begin(), term.children().end());
  std::string pins;
  if (const auto word = std::ranges::find(arguments, Kind::StringValue, &Term::kind);
      word != arguments.end()) {
    const std::string value = to_string(*word);
    pins += "(assert (str.in_re x (re.opt (str.to_re " + value + "))))";
    pins += "(assert (>= (str.len x) (str.len " + value + ")))";
    *word = text.read("x");
  }
  if (const auto number = std::ranges::find(arguments, Kind::IntValue, &Term::kind);
      number != arguments.end()) {
    pins += R"((assert (str.in_re y (re.range "a" "b"))))";
    pins += "(assert (= i (* (str.len y) " + to_string(*number) + ")))";
    *number = text.read("i");
  }
  return pins + "(assert (" + relation + " " +
         to_string(text.terms.with_children(term, arguments)) + " " + std::string(corner.value) +
         "))";
}

TEST_CASE("the procedures agree with the standard at every corner") {
  for (const test::Corner& corner : test::kCorners) {
    expect(Answer::Sat, "default", with_pinned_arguments(corner, "="));
    expect(Answer::Unsat, "default", with_pinned_arguments(corner, "distinct"));
  }
}

TEST_CASE("compose gives values to functions and to division by zero") {
  expect(Answer::Sat, "compose", "(declare-fun f (Int) Int) (assert (= (f 0) (str.len x) 1))");
  expect(Answer::Sat, "compose", "(assert (distinct (mod 0 i) 0))");
}

TEST_CASE("a transducer's output is compared with its input") {
  const std::string copy_of_bs = R"(
      (define-fun-rec t ((a String) (b String)) Bool
        (or (and (= a "") (= b ""))
            (and (= (str.head a) (str.head b) 98) (t (str.tail a) (str.tail b)))))
      (assert (t x y)))";
  expect(Answer::Unsat, "straight-line", copy_of_bs + "(assert (distinct x y))");
}

TEST_CASE("a variable fills the gaps of a literal template") {
  expect(Answer::Unsat, "straight-line", R"(
      (assert (= (str.len (str.replace (str.replace_re x re.allchar y) "0" "")) 1))
      (assert (= x "")))");
}

}  // namespace
}  // namespace bobbin
