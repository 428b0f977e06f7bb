#include <doctest/doctest.h>

#include "automata/operations.h"
#include "sst/streaming/builders.h"
#include "sst/streaming/composition.h"
#include "sst/streaming/picture.h"
#include "sst/streaming/substring.h"
#include "sst/streaming/tidy.h"
#include "sst/transducer_builders.h"
#include "support/ssts.h"

namespace bobbin {
namespace {

using test::outputs_of;
using Words = std::set<Word>;

Words chained(const Words& inputs, const Sst& sst) {
  Words outputs;
  for (const Word& input : inputs) outputs.merge(outputs_of(sst, input));
  return outputs;
}

// Turns # into the separator.
Word joined(Word text) {
  std::ranges::replace(text, U'#', separator_letter());
  return text;
}

TEST_CASE("a composition equals running one SST after the other") {
  Context context;
  int outputs = 0;
  for (int round = 0; round < test::rounds(60); ++round) {
    CAPTURE(round);
    Random random = test::random_for(round);
    const Sst first = test::random_sst(random);
    const Sst second = test::random_sst(random);
    const Sst both = compose(context, first, second);
    // A composite copies registers in its moves, which the random ones never do.
    const Sst reversed = compose(context, both, reverse_sst());
    const Sst on_reverse = compose(context, reverse_sst(), compose(context, reverse_sst(), first));
    for (const Word& input : test::all_words(U"abc", 4)) {
      const Words expected = chained(outputs_of(first, input), second);
      REQUIRE(outputs_of(both, input) == expected);
      REQUIRE(outputs_of(reversed, input) == chained(expected, reverse_sst()));
      REQUIRE(outputs_of(on_reverse, input) == outputs_of(first, input));
      outputs += static_cast<int>(expected.size());
    }
  }
  CHECK(outputs > 1000);
}

TEST_CASE("a substring SST gives exactly the prefixes") {
  Context context;
  for (int round = 0; round < test::rounds(60); ++round) {
    CAPTURE(round);
    Random random = test::random_for(round);
    Sst sst = test::random_sst(random);
    if (round % 4 == 0) sst = compose(context, sst, test::random_sst(random));
    const Sst prefixes = substring_sst(context, sst);
    for (const Word& input : test::all_words(U"abc", 3)) {
      Words expected;
      for (const Word& output : outputs_of(sst, input)) {
        expected.emplace();
        for (std::size_t i = 0; i < output.size(); ++i) {
          expected.insert(output.substr(0, i) + static_cast<Letter>(output[i] + kMark));
        }
      }
      REQUIRE(outputs_of(prefixes, input) == expected);
    }
  }
}

TEST_CASE("tidying drops useless states and dead or constant registers") {
  using Item = Sst::Item;
  const Sst::Update update{{Item::content(0), Item::content(1), Item::copy()},
                           {Item::content(1)},
                           {Item::content(2), Item::copy()}};
  const Sst sst{{
      {3,
       {{{'a', 'b'}, 0, update}, {{'c', 'd'}, 0, update}, {{'e', 'e'}, 1, {}}},
       {{Item::content(0), Item::content(1)}}},
      {},
  }};
  Context context;
  const Sst small = tidy(context, sst);
  REQUIRE(small.size() == 1);
  CHECK(small[0].registers == 1);
  CHECK(small[0].moves.size() == 1);
  CHECK(outputs_of(small, U"adb") == Words{U"adb"});
}

TEST_CASE("the builders work on variables joined by separators") {
  Context context;
  const Word input = joined(U"aab#c#");
  const auto output = [&](const Sst& sst) { return outputs_of(sst, input); };
  CHECK(output(application_sst(context, 2, 0, reverse_sst())) == Words{joined(U"aab#c#baa#")});
  const std::vector<Part> parts{Slot{1}, Word(U"-"), Slot{0}, Slot{1}};
  CHECK(output(concatenation_sst(context, 2, parts)) == Words{joined(U"aab#c#c-aabc#")});
  CHECK(output(selection_sst(context, 2, 1)) == Words{U"c"});
  CHECK(output(selection_sst(context, 3, 1)).empty());
  CHECK(output(lengths_sst(context, 2, std::vector<Slot>{0, 1})) == Words{{0, 0, 0, 1}});
  const Sst only_c = membership_sst(context, word_automaton(U"c"));
  CHECK(output(restriction_sst(context, 2, {{1, only_c}})) == Words{input});
  CHECK(output(restriction_sst(context, 2, {{0, only_c}})).empty());
}

TEST_CASE("a one-way function is lifted, also if it guesses") {
  Context context;
  const Sst literal = lifted_sst(context, replace_transducer(context, U"aab", U"-", Matches::All));
  CHECK(outputs_of(literal, U"aaabaabaa") == Words{U"a--aa"});
  const Sst guessing = lifted_sst(
      context, replace_regex_transducer(context, word_automaton(U"aab"), U"-", Matches::All));
  for (const Word& input : test::all_words(U"ab", 7)) {
    REQUIRE(outputs_of(guessing, input) == outputs_of(literal, input));
  }
}

TEST_CASE("an SST's picture shows its updates and outputs") {
  const std::string dot = to_dot(reverse_sst());
  CHECK(dot.find("r0 := @ r0") != std::string::npos);
  CHECK(dot.find("output r0") != std::string::npos);
}

}  // namespace
}  // namespace bobbin
