#include "sst/transducer_builders.h"

#include <doctest/doctest.h>

#include <set>

#include "automata/regex.h"
#include "evaluate/matcher.h"
#include "support/regexes.h"
#include "support/seeded.h"
#include "term/printer.h"
#include "term/word_functions.h"

namespace bobbin {
namespace {

using Words = std::set<Word>;

Word written(const Output& output, Letter read) {
  Word word;
  for (const Symbol& symbol : output)
    word += symbol.copies ? read + symbol.shift : symbol.letters.low;
  return word;
}

// By following every run. No silent moves may form a cycle.
Words images(const Transducer& transducer, WordView input, StateId state = 0) {
  Words result;
  for (const Transducer::Exit& exit : transducer[state].exits) {
    if (input.empty()) result.insert(written(exit.output, 0));
  }
  for (const Transducer::Move& move : transducer[state].moves) {
    if (!move.silent() && (input.empty() || !move.label.contains(input[0]))) continue;
    for (const Word& rest : images(transducer, input.substr(move.silent() ? 0 : 1), move.target)) {
      result.insert(written(move.output, move.silent() ? 0 : input[0]) + rest);
    }
  }
  return result;
}

TEST_CASE("replacing a word") {
  Context context;
  const Word replacement{'a', hole_letter()};
  const std::vector<Word> inputs = test::all_words(U"abc", 5);
  for (const Word& pattern : test::all_words(U"ab", 4)) {
    const Transducer first = replace_transducer(context, pattern, replacement, Matches::First);
    const Transducer all = replace_transducer(context, pattern, replacement, Matches::All);
    for (const Word& input : inputs) {
      INFO(bobbin::quoted(pattern), " in ", bobbin::quoted(input));
      REQUIRE(images(first, input) == Words{words::replace(input, pattern, replacement)});
      REQUIRE(images(all, input) ==
              Words{words::replace_all(context.budget, input, pattern, replacement)});
    }
  }
}

TEST_CASE("replacing the matches of a regex") {
  for (int round = 0; round < test::rounds(200); ++round) {
    Random random = test::random_for(round);
    Context context;
    const Term regex = test::random_regex(context.terms, random, 3);
    const Word replacement = test::random_word(random, U"aX", 2);
    const Automaton& pattern = regex_automaton(context, regex);
    const Transducer first =
        replace_regex_transducer(context, pattern, replacement, Matches::First);
    const Transducer all = replace_regex_transducer(context, pattern, replacement, Matches::All);
    for (int trial = 0; trial < 20; ++trial) {
      const Word input = test::random_word(random, U"aabbcd", 7);
      INFO(to_string(regex), " in ", bobbin::quoted(input));
      REQUIRE(images(first, input) == Words{words::replace_re(context, input, regex, replacement)});
      REQUIRE(images(all, input) ==
              Words{words::replace_re_all(context, input, regex, replacement)});
    }
  }
}

TEST_CASE("changing the case") {
  const Word input = U"@AZ[`az{\u00C9";
  CHECK(images(lower_case_transducer(), input) == Words{U"@az[`az{\u00C9"});
  CHECK(images(upper_case_transducer(), input) == Words{U"@AZ[`AZ{\u00C9"});
  CHECK(images(identity_transducer(), input) == Words{input});
}

TEST_CASE("a relation may start in any state") {
  Context context;
  const Relation relation{
      "shout",
      1,
      {true, false},
      {{1, 1, Range{'a', 'z'}, Range{'A', 'Z'}, true}, {1, 0, {}, Range::of('!')}}};
  CHECK(images(relation_transducer(context, relation), U"hi") == Words{U"HI!"});
  CHECK(images(relation_transducer(context, relation), U"Hi").empty());
}

}  // namespace
}  // namespace bobbin
