#include <doctest/doctest.h>
#include <re2/re2.h>

#include "automata/operations.h"
#include "automata/regex.h"
#include "evaluate/evaluator.h"
#include "pattern/machine.h"
#include "pattern/syntax.h"
#include "sst/streaming/functional.h"
#include "support/patterns.h"
#include "support/seeded.h"

namespace bobbin {
namespace {

// A text as letters and as UTF-8.
struct Text {
  Word letters;
  std::string bytes;

  Text operator+(const Text& other) const { return {letters + other.letters, bytes + other.bytes}; }
};

Text ascii(const std::string& text) { return {Word(text.begin(), text.end()), text}; }

TEST_CASE("patterns match what RE2 matches") {
  const std::vector<std::string> tokens{"a",
                                        "a",
                                        "b",
                                        "K",
                                        ".",
                                        "^",
                                        "^",
                                        "$",
                                        "$",
                                        "\\A",
                                        "\\z",
                                        "|",
                                        "|",
                                        "*",
                                        "+",
                                        "?",
                                        "*?",
                                        "{2}",
                                        "{0,2}",
                                        "{1,}",
                                        "{2,4}",
                                        "{,2}",
                                        "{01}",
                                        "{",
                                        "]",
                                        "(",
                                        "(",
                                        "(?:",
                                        ")",
                                        ")",
                                        ")",
                                        "(?i)",
                                        "(?s)",
                                        "(?-i)",
                                        "(?is:",
                                        "(?P<n>",
                                        "[ab]",
                                        "[^a]",
                                        "[]a]",
                                        "[^]\\n]",
                                        "[a-\\x62]",
                                        "[[:upper:]]",
                                        "[[:^alpha:]1]",
                                        "[\\d\\s]",
                                        "\\w",
                                        "\\W",
                                        "\\D",
                                        "\\n",
                                        "\\141",
                                        "\\12",
                                        "\\x61",
                                        "\\.",
                                        "\\Q.\\E",
                                        "\\Qa{\\E",
                                        "1",
                                        "(^a|b)",
                                        "(a|$)",
                                        "(^|b$)"};
  std::vector<Text> letters{{U"\u212A", "\u212A"}, {U"\U0001F600", "\U0001F600"}};
  for (const char c : std::string("aaaabbAk1\n.{]")) letters.push_back(ascii({c}));
  int valid = 0;
  for (int round = 0; round < test::rounds(1000); ++round) {
    Random random = test::random_for(round);
    std::string pattern;
    for (int n = random.between(0, 6); n > 0; --n) pattern += random.pick(tokens);
    CAPTURE(pattern);
    Context context;
    const RE2 oracle(pattern, RE2::Quiet);
    if (!oracle.ok()) {
      REQUIRE_THROWS_AS(regex_from_pattern(context, ascii(pattern).letters), PatternError);
      continue;
    }
    ++valid;
    const Automaton& automaton =
        regex_automaton(context, regex_from_pattern(context, ascii(pattern).letters));
    for (int trial = 0; trial < 100; ++trial) {
      Text text;
      for (int n = random.between(0, 4); n > 0; --n) text = text + random.pick(letters);
      CAPTURE(text.bytes);
      REQUIRE(accepts(context, automaton, text.letters) == RE2::FullMatch(text.bytes, oracle));
    }
  }
  CHECK(valid > 200);
}

std::string random_re2(Random& random, int depth) {  // NOLINT(misc-no-recursion)
  const std::array<std::string, 12> atoms{"a",   "a",      "b", ".", "[^a]", "\\w",
                                          "\\s", "(?i:A)", "^", "$", "\\b",  "(?m:^)"};
  const std::array<std::string, 12> repeats{"",  "",   "",   "",   "*",   "+",
                                            "?", "*?", "+?", "??", "{2}", "{0,2}"};
  std::string text;
  for (int n = random.between(0, 3); n > 0; --n) {
    text += depth > 0 && random.one_in(3) ? "(" + random_re2(random, depth - 1) + ")"
                                          : random.pick(atoms);
    text += random.pick(repeats) + (random.one_in(5) ? "|" : "");
  }
  return text;
}

TEST_CASE("the evaluator and the transducers substitute as RE2 does") {
  int compared = 0;
  for (int round = 0; round < test::rounds(1000); ++round) {
    Random random = test::random_for(round);
    const std::string pattern = random_re2(random, 2);
    const RE2 oracle(pattern, RE2::Quiet);
    const std::string rewrite =
        "<\\" + std::to_string(random.between(0, std::min(oracle.NumberOfCapturingGroups(), 9))) +
        ">";
    const bool all = !random.one_in(3);
    Context context;
    auto function = std::make_shared<StringFunction>();
    try {
      function->definition =
          sub_call(all ? PatternCall::Operation::Sub : PatternCall::Operation::SubFirst,
                   parse_pattern(context.budget, Pattern::Dialect::Re2, ascii(pattern).letters),
                   ascii(rewrite).letters);
    } catch (const PatternError&) {
      continue;
    }
    ++compared;
    for (int trial = 0; trial < 10; ++trial) {
      const Word word = test::random_word(random, U"aab \n", 5);
      std::string text(word.begin(), word.end());
      INFO(pattern, " ", rewrite, " ", all, " '", text, "'");
      std::string expected = text;
      all ? RE2::GlobalReplace(&expected, oracle, rewrite)
          : RE2::Replace(&expected, oracle, rewrite);
      const Term call = context.terms.transduce(function, context.terms.string(word));
      REQUIRE(std::get<Word>(evaluate(context, {}, call)) == ascii(expected).letters);
      REQUIRE(output_on(context.budget, *machine_of(context, call).sst, word) ==
              ascii(expected).letters);
    }
  }
  CHECK(compared > test::rounds(600));
}

TEST_CASE("classes cover the whole alphabet") {
  Context context;
  const auto matches = [&](WordView pattern, Letter letter) {
    return accepts(context, regex_automaton(context, regex_from_pattern(context, pattern)),
                   Word{letter});
  };
  CHECK(matches(U"\\p{Greek}", 0x3B1));
  CHECK(!matches(U"\\p{Greek}", 'a'));
  CHECK(matches(U"\\pL", 0x20000));
  CHECK(!matches(U"\\PL", 0x20000));
  CHECK(matches(U"(?i)\u03C3", 0x3C2));
  CHECK(matches(U"(?i)\\x{10400}", 0x10428));
  CHECK(matches(U"[\u4E00-\u4E10]", 0x4E10));
  CHECK(!matches(U"[\u4E00-\u4E10]", 0x4E11));
  for (const Letter letter : {Letter{0}, Letter{0xD800}, max_letter()})
    CHECK(matches(U"[^a]", letter));
}

TEST_CASE("errors name what is wrong") {
  Context context;
  CHECK_THROWS_WITH(regex_from_pattern(context, U"a\\b"), doctest::Contains("\\b"));
  CHECK_THROWS_WITH(regex_from_pattern(context, U"(?m)^a"), doctest::Contains("flag m"));
  CHECK_THROWS_WITH(regex_from_pattern(context, U"\\C"), doctest::Contains("byte"));
  CHECK_THROWS_WITH(regex_from_pattern(context, U"(a"), doctest::Contains("missing )"));
  CHECK_THROWS_WITH(regex_from_pattern(context, U"(a)\\1"), doctest::Contains("\\1"));
}

}  // namespace
}  // namespace bobbin
