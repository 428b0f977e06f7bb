#include <doctest/doctest.h>

#include "engine/scheduler.h"
#include "support/dialogue.h"

namespace bobbin {
namespace {

std::string decider(test::Dialogue& dialogue, std::string_view commands, std::string_view answer) {
  CHECK(dialogue.say(std::string(commands) + "(check-sat)") == std::string(answer) + "\n");
  return std::get<std::string>(
      dialogue.interpreter.context().statistics.entries().at("decided_by"));
}

TEST_CASE("a check reuses the last model and earlier refutations") {
  test::Dialogue dialogue;
  decider(dialogue, R"((declare-const x String) (assert (str.prefixof "ab" x)))", "sat");
  CHECK(decider(dialogue, "(assert (> (str.len x) 1))", "sat") == "memory");
  CHECK(decider(dialogue, R"((push) (assert (= (str.at x 0) "b")))", "unsat") != "memory");
  CHECK(decider(dialogue, "(assert (> (str.len x) 5))", "unsat") == "memory");
  CHECK(decider(dialogue, "(pop)", "sat") == "memory");
  CHECK(decider(dialogue, R"((push) (assert (= (str.at x 0) "b")))", "unsat") == "memory");
}

TEST_CASE("a refutation ends with the assertions below it") {
  test::Dialogue dialogue;
  CHECK(dialogue.say(R"((declare-const x String) (assert (> (str.len x) 0))
      (push) (assert (= x "a")) (push) (assert (= x "b")) (check-sat) (pop) (check-sat) (pop)
      (assert (= x "b")) (check-sat))") == "unsat\nsat\nsat\n");
}

TEST_CASE("the terms of popped assertions are freed") {
  test::Dialogue dialogue;
  dialogue.interpreter.set_options({.limits = {{"memory.dead-terms", 200}}});
  dialogue.say(R"((declare-const x String) (define-fun twice ((s String)) String (str.++ s s)))");
  for (int i = 0; i < 500; ++i) {
    const std::string word = '"' + std::to_string(i) + '"';
    REQUIRE(dialogue.say("(push) (assert (= (twice x) (twice " + word +
                         "))) (check-sat) (get-value (x)) (pop)") == "sat\n((x " + word + "))\n");
  }
  CHECK(dialogue.interpreter.context().terms.size() < 400);
}

struct Faulty : Procedure {
  Result run() override { throw std::out_of_range("a slip"); }
};
struct Refuter : Procedure {
  Result run() override { return Conflict{}; }
};

TEST_CASE("a fault in one procedure is reported, and the others go on") {
  static std::string heard;
  const auto before =
      std::exchange(report_fault, [](std::string_view name, std::string_view) { heard = name; });
  Context context;
  const auto fit = [] { return Fit::Complete; };
  Scheduler scheduler(context,
                      {{"faulty", fit, [] { return std::make_shared<Faulty>(); }},
                       {"refuter", fit, [] { return std::make_shared<Refuter>(); }}},
                      nullptr);
  CHECK(std::holds_alternative<Unsat>(scheduler.round().value_or(Unknown{})));
  CHECK(heard == "faulty");
  report_fault = before;
}

}  // namespace
}  // namespace bobbin
