#include <doctest/doctest.h>

#include "engine/check.h"
#include "support/straight_line.h"
#include "term/printer.h"

namespace bobbin {
namespace {

Outcome check_with(Strategy strategy, Context& context, TermSpan assertions) {
  context.options.strategy = strategy;
  context.budget.stop_after(20'000'000);
  return check(context, assertions);
}

TEST_CASE("both strategies agree on random straight-line systems") {
  int compared = 0;
  for (int round = 0; round < test::rounds(40); ++round) {
    Context context;
    const test::StraightLineSystem system(context, test::random_for(1'000'000 + round));
    const std::string text = to_string(context.terms.all(system.assertions()));
    CAPTURE(round);
    CAPTURE(text);
    bool decided = true;
    std::vector<bool> answers;
    for (const Strategy strategy : {Strategy::Auto, Strategy::Compose}) {
      const Outcome outcome = check_with(strategy, context, system.assertions());
      if (const auto* unknown = std::get_if<Unknown>(&outcome)) {
        // Both are complete here, so only the limit on steps may stop one.
        CHECK(unknown->reason == "timeout");
        decided = false;
      }
      answers.push_back(std::holds_alternative<Sat>(outcome));
    }
    if (!decided) continue;
    REQUIRE(answers[0] == answers[1]);
    ++compared;
  }
  CHECK(compared >= test::rounds(37));
}

}  // namespace
}  // namespace bobbin
