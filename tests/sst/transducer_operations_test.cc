#include "sst/transducer_operations.h"

#include <doctest/doctest.h>

#include <set>

#include "automata/operations.h"
#include "sst/delay.h"
#include "sst/images.h"
#include "sst/transducer_builders.h"
#include "support/seeded.h"

namespace bobbin {
namespace {

using Words = std::set<Word>;

constexpr std::size_t kNoLimit = 100'000;

std::vector<Word> inputs() { return test::all_words(U"abc", 3); }

Words spellings(const Output& output, Letter read) {
  Words words{U""};
  for (const Symbol& symbol : output) {
    const Range letters = symbol.copies ? Range::of(read + symbol.shift) : symbol.letters;
    for (const Word& word : std::exchange(words, {})) {
      for (Letter letter = letters.low; letter <= letters.high; ++letter)
        words.insert(word + letter);
    }
  }
  return words;
}

// By following every run, as long as its output has at most `longest` letters.
Words outputs(const Transducer& transducer, WordView input, std::size_t longest = kNoLimit) {
  using Run = std::tuple<StateId, std::size_t, Word>;
  Words result;
  std::set<Run> seen;
  std::vector<Run> runs(transducer.states.empty() ? 0 : 1);
  while (!runs.empty()) {
    const auto [state, read, written] = runs.back();
    runs.pop_back();
    if (written.size() > longest || !seen.emplace(state, read, written).second) continue;
    for (const Transducer::Exit& exit : transducer[state].exits) {
      if (read < input.size()) break;
      for (const Word& last : spellings(exit.output, 0)) result.insert(written + last);
    }
    for (const Transducer::Move& move : transducer[state].moves) {
      if (!move.silent() && (read == input.size() || !move.label.contains(input[read]))) continue;
      for (const Word& more : spellings(move.output, move.silent() ? 0 : input[read])) {
        runs.emplace_back(move.target, read + (move.silent() ? 0 : 1), written + more);
      }
    }
  }
  return result;
}

// Reads and writes the letters a to c. Silent moves lead forwards.
Transducer random_transducer(Context& context, Random& random) {
  const std::vector<Range> labels{{'a', 'a'}, {'b', 'b'}, {'a', 'b'}, {'b', 'c'}, {'a', 'c'}};
  const auto constant = [&] { return output_of(test::random_word(random, U"ab", 1)); };
  Transducer result;
  result.states.resize(random.between(1, 3));
  for (StateId state = 0; state < result.size(); ++state) {
    for (int moves = random.between(1, 3); moves > 0; --moves) {
      Transducer::Move move{random.pick(labels), static_cast<StateId>(random.below(result.size())),
                            constant()};
      if (move.target > state && random.one_in(3)) {
        move.label = kSilent;
      } else if (random.one_in(8)) {
        move.output = {Symbol{{'a', 'b'}}};
      } else if (!random.one_in(3)) {
        move.output.insert(move.output.begin() + random.between(0, std::ssize(move.output)),
                           Symbol::copy(move.label.high < 'c' && random.one_in(3) ? 1 : 0));
      }
      result[state].moves.push_back(move);
    }
    if (!random.one_in(4))
      result[state].exits.push_back({random.one_in(3) ? constant() : Output()});
  }
  return tidy(context, std::move(result));
}

Word backwards(Word word) {
  std::ranges::reverse(word);
  return word;
}

template <class Check>
void for_random_pairs(int rounds, Check&& check) {
  for (int round = 0; round < test::rounds(rounds); ++round) {
    CAPTURE(round);
    Context context;
    Random random = test::random_for(round);
    const Transducer a = random_transducer(context, random);
    check(context, a, random_transducer(context, random));
  }
}

TEST_CASE("minimising, spelling out and reversing keep a transducer's relation") {
  for_random_pairs(80, [](Context& context, const Transducer& a, const Transducer& /*b*/) {
    const Transducer small = minimise(context, a);
    const Transducer slow = letterwise(context, a);
    const Transducer mirror = reversal(context, a);
    for (const Word& input : inputs()) {
      const Words expected = outputs(a, input);
      REQUIRE(outputs(small, input) == expected);
      REQUIRE(outputs(slow, input) == expected);
      Words mirrored;
      for (const Word& output : outputs(mirror, backwards(input)))
        mirrored.insert(backwards(output));
      REQUIRE(mirrored == expected);
    }
  });
}

TEST_CASE("the inverse relates the same pairs the other way") {
  for_random_pairs(60, [](Context& context, const Transducer& a, const Transducer& /*b*/) {
    const Transducer undo = inverse(context, a);
    std::set<std::pair<Word, Word>> forward;
    std::set<std::pair<Word, Word>> backward;
    for (const Word& word : inputs()) {
      for (const Word& output : outputs(a, word, 3)) {
        if (output.size() <= 3) forward.emplace(word, output);
      }
      for (const Word& input : outputs(undo, word, 3)) backward.emplace(input, word);
    }
    REQUIRE(forward == backward);
  });
}

TEST_CASE("composition runs one transducer after the other, and concatenation side by side") {
  for_random_pairs(60, [](Context& context, const Transducer& a, const Transducer& b) {
    const Transducer both = compose(context, a, b, kNoLimit).value();
    const Transducer joined = concatenation(context, a, b);
    for (const Word& input : test::all_words(U"abc", 2)) {
      Words in_turn;
      for (const Word& middle : outputs(a, input)) in_turn.merge(outputs(b, middle));
      REQUIRE(outputs(both, input) == in_turn);
      Words side_by_side;
      for (std::size_t cut = 0; cut <= input.size(); ++cut) {
        for (const Word& left : outputs(a, input.substr(0, cut))) {
          for (const Word& right : outputs(b, input.substr(cut))) side_by_side.insert(left + right);
        }
      }
      REQUIRE(outputs(joined, input) == side_by_side);
    }
  });
}

TEST_CASE("images and pre-images hold exactly the related words") {
  for_random_pairs(60, [](Context& context, const Transducer& a, const Transducer& b) {
    const Automaton language = preimage(context, b, all_words());
    const Automaton before = preimage(context, a, language);
    for (const Word& input : inputs()) {
      const Words related = outputs(a, input);
      REQUIRE(accepts(context, before, input) ==
              std::ranges::any_of(
                  related, [&](const Word& word) { return accepts(context, language, word); }));
      if (input.size() > 2) continue;
      const Automaton after = image(context, a, word_automaton(input));
      for (const Word& output : inputs()) {
        REQUIRE(accepts(context, after, output) == related.contains(output));
      }
    }
  });
}

TEST_CASE("the delay search bounds the inputs on which two transducers agree or differ") {
  int exact = 0;
  for_random_pairs(25, [&](Context& context, const Transducer& a, const Transducer& b) {
    for (const Outputs wanted : {Outputs::Agree, Outputs::Differ}) {
      const LanguageBounds bounds = compare_outputs(context, a, b, wanted);
      exact += bounds.exact() ? 1 : 0;
      for (const Word& input : inputs()) {
        bool expected = false;
        for (const Word& left : outputs(a, input)) {
          for (const Word& right : outputs(b, input)) {
            expected |= (left == right) == (wanted == Outputs::Agree);
          }
        }
        REQUIRE_FALSE(accepts(context, expected ? Automaton() : bounds.under, input));
        if (!expected) continue;
        REQUIRE(accepts(context, bounds.over, input));
        if (wanted == Outputs::Differ) REQUIRE_FALSE(always_agree(context, a, b));
      }
    }
  });
  CHECK(exact >= test::rounds(15));
}

TEST_CASE("twenty-six replacements that lower the case are one state") {
  Context context;
  Transducer chain = identity_transducer();
  for (Letter upper = 'A'; upper <= 'Z'; ++upper) {
    const Transducer step = tidy(
        context, replace_transducer(context, Word(1, upper), Word(1, upper + 32), Matches::All));
    chain = minimise(context, compose(context, chain, step, kNoLimit).value());
  }
  REQUIRE(chain.size() == 1);
  CHECK(chain[0].moves.size() == 3);
  CHECK(always_agree(context, chain, lower_case_transducer()));
  CHECK_FALSE(always_agree(context, chain, upper_case_transducer()));
}

}  // namespace
}  // namespace bobbin
