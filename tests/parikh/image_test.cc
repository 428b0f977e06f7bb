#include "parikh/image.h"

#include <doctest/doctest.h>

#include "sst/streaming/composition.h"
#include "sst/streaming/substring.h"
#include "support/ssts.h"

namespace bobbin {
namespace {

// The effect of each accepting run on the word.
std::set<Effect> totals_of(Effects& effects, const Automaton& automaton, WordView word) {
  std::set<std::pair<StateId, Effect>> runs;
  if (automaton.size() != 0) runs.emplace(0, Effect::None);
  for (const Letter letter : word) {
    for (const auto& [state, so_far] : std::exchange(runs, {})) {
      for (const Edge& edge : automaton[state].edges) {
        if (!edge.label.contains(letter)) continue;
        runs.emplace(edge.target, effects.add(so_far, effects.on_letter(edge.effect, letter)));
      }
    }
  }
  std::set<Effect> totals;
  for (const auto& [state, so_far] : runs) {
    for (const Effect exit : automaton[state].exits) totals.insert(effects.add(so_far, exit));
  }
  return totals;
}

TEST_CASE("the Parikh transducer gives each output's length and marked letter") {
  Context context;
  auto& effects = *context.caches.effects;
  const Term length = context.terms.variable(Sort::Int, "length");
  const Term code = context.terms.variable(Sort::Int, "code");
  const std::vector<Tally> tallies{{{0, 2 * kMark}, effects.count(length)},
                                   {{kMark, 2 * kMark}, effects.make({{code, -kMark, 1}})}};
  for (int round = 0; round < test::rounds(60); ++round) {
    CAPTURE(round);
    Random random = test::random_for(round);
    Sst sst = test::random_sst(random);
    if (round % 3 == 0) sst = compose(context, sst, test::random_sst(random));
    if (round % 2 == 0) sst = substring_sst(context, sst);
    const Automaton image = parikh_image(context, sst, tallies);
    for (const Word& input : test::all_words(U"abc", 3)) {
      std::set<Effect> expected;
      for (const Word& output : test::outputs_of(sst, input)) {
        const bool marked = !output.empty() && output.back() >= kMark;
        expected.insert(effects.make(
            {{length, std::ssize(output)}, {code, marked ? output.back() - kMark : 0}}));
      }
      REQUIRE(totals_of(effects, image, input) == expected);
    }
  }
}

}  // namespace
}  // namespace bobbin
