#include "pattern/pattern.h"

#include <doctest/doctest.h>
#include <re2/re2.h>

#include "automata/operations.h"
#include "automata/regex.h"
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
      REQUIRE_THROWS_AS(regex_from_pattern(context.terms, ascii(pattern).letters), PatternError);
      continue;
    }
    ++valid;
    const Automaton& automaton =
        regex_automaton(context, regex_from_pattern(context.terms, ascii(pattern).letters));
    for (int trial = 0; trial < 100; ++trial) {
      Text text;
      for (int n = random.between(0, 4); n > 0; --n) text = text + random.pick(letters);
      CAPTURE(text.bytes);
      REQUIRE(accepts(context, automaton, text.letters) == RE2::FullMatch(text.bytes, oracle));
    }
  }
  CHECK(valid > 200);
}

TEST_CASE("classes cover the whole alphabet") {
  Context context;
  const auto matches = [&](WordView pattern, Letter letter) {
    return accepts(context, regex_automaton(context, regex_from_pattern(context.terms, pattern)),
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
  TermStore terms;
  CHECK_THROWS_WITH(regex_from_pattern(terms, U"a\\b"), doctest::Contains("\\b"));
  CHECK_THROWS_WITH(regex_from_pattern(terms, U"(?m)^a"), doctest::Contains("flag m"));
  CHECK_THROWS_WITH(regex_from_pattern(terms, U"\\C"), doctest::Contains("byte"));
  CHECK_THROWS_WITH(regex_from_pattern(terms, U"(a"), doctest::Contains("missing )"));
  CHECK_THROWS_WITH(regex_from_pattern(terms, U"(a)\\1"), doctest::Contains("\\1"));
}

}  // namespace
}  // namespace bobbin
