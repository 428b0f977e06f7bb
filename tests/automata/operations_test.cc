#include "automata/operations.h"

#include <doctest/doctest.h>

#include "automata/dot.h"
#include "automata/graph.h"
#include "automata/lengths.h"
#include "automata/totals.h"
#include "evaluate/evaluator.h"
#include "support/seeded.h"

namespace bobbin {
namespace {

using test::totals;

struct Shape {
  bool counts = false;
  bool silent = false;
  int states = 5;
};

// Silent edges have effects only if `counts`, and then all lead forwards.
Automaton random_automaton(Context& context, Random& random, Shape shape) {
  const Term counter = context.terms.variable(Sort::Int, "n");
  const auto effect = [&](int per_code) {
    if (!shape.counts || !random.one_in(3)) return Effect::None;
    return context.caches.effects->make({{counter, random.between(1, 2), per_code}});
  };
  const std::vector<Range> labels{{'a', 'a'}, {'b', 'b'},        {'a', 'b'},
                                  {'b', 'c'}, Range::alphabet(), {'c', separator_letter()}};
  Automaton automaton;
  automaton.states.resize(random.between(1, shape.states));
  for (StateId state = 0; state < automaton.size(); ++state) {
    for (int n = random.between(1, shape.states > 5 && !random.one_in(4) ? 1 : 3); n > 0; --n) {
      const auto target = static_cast<StateId>(random.below(automaton.size()));
      if (shape.silent && random.one_in(4) && (!shape.counts || target > state)) {
        automaton[state].edges.push_back({kSilent, target, effect(0)});
      } else {
        automaton[state].edges.push_back(
            {random.pick(labels), target, effect(random.between(0, 1))});
      }
    }
    while (random.one_in(3)) automaton[state].exits.push_back(effect(0));
  }
  return automaton;
}

std::set<Effect> sums(Context& context, const std::set<Effect>& a, const std::set<Effect>& b) {
  std::set<Effect> result;
  for (const Effect x : a) {
    for (const Effect y : b) result.insert(context.caches.effects->add(x, y));
  }
  return result;
}

const std::vector<Word> short_words = test::all_words(Word{'a', 'b', 'c', separator_letter()}, 3);

TEST_CASE("operations on one automaton keep its words and totals") {
  for (int round = 0; round < test::rounds(150); ++round) {
    CAPTURE(round);
    Random random = test::random_for(round);
    Context context;
    const Automaton a = random_automaton(context, random, {random.one_in(2), random.one_in(2)});
    const Automaton loud = remove_silent_edges(context, a);
    const Automaton subsets = determinise(context, loud, 10'000).value();
    const Automaton reduced = reduce(context, a);
    const Automaton backward = reversal(context, a);
    const Automaton others = complement(context, plain(context, a));
    REQUIRE(!has_silent_edges(loud));
    REQUIRE(is_deterministic(subsets));
    REQUIRE(reduced.size() <= a.size());
    for (const Automaton* result : {&loud, &subsets, &reduced, &backward, &others}) {
      REQUIRE(tidy(context, *result) == *result);
    }
    const std::optional<Word> shortest = shortest_word(context, a);
    REQUIRE(shortest.has_value() == (loud.size() != 0));
    if (shortest) REQUIRE(accepts(context, a, *shortest));
    for (const Word& word : short_words) {
      const std::set<Effect> expected = totals(context, a, word);
      REQUIRE(totals(context, loud, word) == expected);
      REQUIRE(totals(context, subsets, word) == expected);
      REQUIRE(totals(context, reduced, word) == expected);
      REQUIRE(totals(context, backward, Word(word.rbegin(), word.rend())) == expected);
      REQUIRE(accepts(context, a, word) == !expected.empty());
      REQUIRE(accepts(context, others, word) ==
              (expected.empty() && word.find(separator_letter()) == Word::npos));
      if (!expected.empty()) REQUIRE(shortest.value().size() <= word.size());
    }
  }
}

TEST_CASE("products and concatenations add the totals of every pair of runs") {
  for (int round = 0; round < test::rounds(100); ++round) {
    CAPTURE(round);
    Random random = test::random_for(round);
    Context context;
    const Automaton a = tidy(context, random_automaton(context, random, {true, true}));
    const Automaton b = tidy(context, random_automaton(context, random, {true, true}));
    const Automaton both = product(context, a, b);
    const Automaton joined = concatenation(context, a, b);
    for (const Word& word : short_words) {
      REQUIRE(totals(context, both, word) ==
              sums(context, totals(context, a, word), totals(context, b, word)));
      std::set<Effect> expected;
      for (std::size_t cut = 0; cut <= word.size(); ++cut) {
        expected.merge(sums(context, totals(context, a, word.substr(0, cut)),
                            totals(context, b, word.substr(cut))));
      }
      REQUIRE(totals(context, joined, word) == expected);
    }
  }
}

TEST_CASE("deterministic automata for one language reduce to equal values") {
  for (int round = 0; round < test::rounds(200); ++round) {
    CAPTURE(round);
    Random random = test::random_for(round);
    Context context;
    const Automaton a = random_automaton(context, random, {});
    const auto subsets = [&](const Automaton& x) {
      return determinise(context, x, 10'000).value();
    };
    // Brzozowski's construction gives the minimal automaton another way.
    const Automaton twice = subsets(reversal(context, subsets(reversal(context, a))));
    REQUIRE(reduce(context, subsets(a)) == reduce(context, twice));
  }
}

TEST_CASE("a silent cycle with an effect stays") {
  Context context;
  Automaton a = all_words();
  a[0].edges.push_back(
      {kSilent, 0, context.caches.effects->count(context.terms.variable(Sort::Int, "n"))});
  CHECK(reduce(context, a) == a);
}

TEST_CASE("reducing a chain takes steps in proportion to its length") {
  Context context;
  CHECK(reduce(context, word_automaton(Word(50'000, 'a'))).size() == 50'001);
  CHECK(context.budget.steps() < 1'000'000);
}

TEST_CASE("progressions hold exactly the lengths") {
  for (int round = 0; round < test::rounds(200); ++round) {
    CAPTURE(round);
    Random random = test::random_for(round);
    Context context;
    const Automaton a = random_automaton(context, random, {.states = 14});
    const std::vector<Progression> lengths = lengths_of(context, a).value();
    std::set<StateId> reached{0};
    for (std::uint64_t n = 0; n < 40; ++n) {
      CAPTURE(n);
      const bool expected =
          std::ranges::any_of(reached, [&](StateId s) { return a[s].accepting(); });
      const Term formula = length_formula(context.terms, lengths, context.terms.integer(n));
      REQUIRE(satisfies(context, {}, {&formula, 1}) == expected);
      const std::optional<Word> word = word_of_length(context, a, n);
      REQUIRE(word.has_value() == expected);
      if (word) REQUIRE((word->size() == n && accepts(context, a, *word)));
      for (const StateId state : std::exchange(reached, {})) {
        for (const Edge& edge : a[state].edges) reached.insert(edge.target);
      }
    }
  }
}

TEST_CASE("a long word is accepted and has the length asked for") {
  for (int round = 0; round < test::rounds(200); ++round) {
    CAPTURE(round);
    Random random = test::random_for(round);
    Context context;
    context.options.limits["witness.spelled-letters"] = 0;
    const Automaton a = random_automaton(context, random, {.states = 14});
    for (const std::uint64_t n : {0, 1, 2, 5, 17, 300, 301, 302}) {
      CAPTURE(n);
      const std::optional<Value> value = value_of_length(context, a, n);
      REQUIRE(value.has_value() == word_of_length(context, a, n).has_value());
      if (!value) continue;
      const Word word = std::get<Word>(evaluate(context, {}, to_term(context.terms, *value)));
      REQUIRE((word.size() == n && accepts(context, a, word)));
    }
  }
}

TEST_CASE("letters in DOT stay text") {
  Context context;
  const std::string dot = to_dot(context, word_automaton(U"\"\\&"));
  CHECK(dot.find(R"(0 -> 1 [label="\"\"\"\""])") != std::string::npos);
  CHECK(dot.find(R"(1 -> 2 [label="\"\\u{5c}\""])") != std::string::npos);
  CHECK(dot.find(R"(2 -> 3 [label="\"&amp;\""])") != std::string::npos);
}

}  // namespace
}  // namespace bobbin
