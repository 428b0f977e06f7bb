// What a check says when its time runs out. Steps stand in for the clock.
#include <doctest/doctest.h>

#include "support/dialogue.h"

namespace bobbin {
namespace {

constexpr std::string_view kRootOfTwo = R"((declare-const x String) (declare-const y String)
    (assert (> (str.to_int x) 1))
    (assert (= (* (str.to_int x) (str.to_int x)) (* 2 (str.to_int y) (str.to_int y)))))";

std::string held_up_by(const std::string& script, const Options& options) {
  test::Dialogue dialogue;
  dialogue.interpreter.set_options(options);
  REQUIRE(dialogue.say(script).empty());
  Context& context = dialogue.interpreter.context();
  context.budget.stop_after(3'000'000);
  REQUIRE(dialogue.say("(check-sat)") == "unknown\n");
  return std::get<std::string>(context.statistics.entries().at("held_up_by"));
}

TEST_CASE("a timeout names the goal that is open, and not those that are solved") {
  const std::string easy = "(declare-const easy String) (assert (= (str.len easy) 2))";
  CHECK(held_up_by(easy + std::string(kRootOfTwo), {.disabled = {"bits"}}) ==
        "the assertions on x, y, which use str.to_int");
}

TEST_CASE("a timeout says how long a witness must be") {
  const std::string text =
      held_up_by(std::string(kRootOfTwo), {.disabled = {"windows", "boolean", "literals"}});
  CAPTURE(text);
  CHECK(text.find("; no witness keeps these strings within ") != std::string::npos);
}

}  // namespace
}  // namespace bobbin
