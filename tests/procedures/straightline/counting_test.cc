// The parts that decide many disequalities by counting words.
#include <doctest/doctest.h>

#include <set>

#include "automata/enumerate.h"
#include "automata/operations.h"
#include "procedures/straightline/colouring.h"
#include "procedures/straightline/scarce_lengths.h"
#include "support/seeded.h"

namespace bobbin {
namespace {

// Over the letters a and b.
Automaton random_language(Context& context, Random& random) {
  const std::vector<Range> labels{{'a', 'a'}, {'b', 'b'}, {'a', 'b'}};
  Automaton automaton;
  automaton.states.resize(random.between(1, 4));
  for (Automaton::State& state : automaton.states) {
    for (int edges = random.between(0, 2); edges > 0; --edges) {
      state.edges.push_back(
          {random.pick(labels), static_cast<StateId>(random.below(automaton.size()))});
    }
    if (random.one_in(2)) state.exits = {Effect::None};
  }
  return tidy(context, std::move(automaton));
}

std::set<Word> words_of(Context& context, const Automaton& automaton, std::size_t length) {
  std::set<Word> words;
  for (const Word& word : test::all_words(U"ab", length)) {
    if (word.size() == length && accepts(context, automaton, word)) words.insert(word);
  }
  return words;
}

TEST_CASE("enumeration lists different words of the language, and knows when it has them all") {
  constexpr std::size_t kWanted = 5;
  for (int round = 0; round < test::rounds(100); ++round) {
    CAPTURE(round);
    Context context;
    Random random = test::random_for(round);
    const Automaton language = random_language(context, random);
    const std::size_t length = random.below(5);
    const std::set<Word> all = words_of(context, language, length);
    const Enumeration found = enumerate_words(context, language, kWanted, length);
    const std::set<Word> listed(found.words.begin(), found.words.end());
    REQUIRE(listed.size() == std::min(kWanted, all.size()));
    REQUIRE(std::ranges::includes(all, listed));
    REQUIRE(found.complete == (all.size() < kWanted));

    const Enumeration any_length = enumerate_words(context, language, kWanted, std::nullopt);
    REQUIRE(std::ranges::is_sorted(any_length.words, {}, &Word::size));
    for (const Word& word : all) {
      if (any_length.complete) REQUIRE(std::ranges::count(any_length.words, word) == 1);
    }
  }
}

TEST_CASE("scarce lengths are those where no kind of word is more plentiful") {
  constexpr std::size_t kEnough = 3;
  for (int round = 0; round < test::rounds(60); ++round) {
    CAPTURE(round);
    Context context;
    Random random = test::random_for(round);
    const Automaton a = random_language(context, random);
    const Automaton b = random_language(context, random);
    if (a.states.empty() || b.states.empty()) continue;
    const auto kinds = [&](std::size_t length) {
      const std::size_t both = words_of(context, product(context, a, b), length).size();
      return std::array{std::min(kEnough, both),
                        std::min(kEnough, words_of(context, a, length).size() - both),
                        std::min(kEnough, words_of(context, b, length).size() - both)};
    };
    const std::size_t given = random.below(6);
    const std::vector<Progression> scarce =
        scarce_lengths(context, {&a, &b}, given, kEnough).value();
    for (std::size_t length = 0; length < 6; ++length) {
      const bool listed = std::ranges::any_of(scarce, [&](const Progression& one) {
        return one.first <= length && length <= one.last.value_or(length) &&
               (length - one.first) % one.step == 0;
      });
      REQUIRE(listed == std::ranges::equal(kinds(length), kinds(given), std::less_equal()));
    }
  }
}

bool is_proper(const Colouring& problem, const std::vector<Colour>& colours) {
  for (std::size_t vertex = 0; vertex < colours.size(); ++vertex) {
    if (std::ranges::count(problem.domains[vertex], colours[vertex]) == 0) return false;
  }
  return std::ranges::none_of(
      problem.edges, [&](const auto& edge) { return colours[edge.first] == colours[edge.second]; });
}

TEST_CASE("colouring agrees with brute force") {
  constexpr std::uint32_t kVertices = 5;
  constexpr Colour kColours = 3;
  for (int round = 0; round < test::rounds(100); ++round) {
    CAPTURE(round);
    Random random = test::random_for(round);
    std::vector<Colour> chosen(kVertices);
    Colouring problem{.accepts = [&](std::size_t vertex, Colour choice) {
      chosen[vertex] = choice;
      return true;
    }};
    for (std::uint32_t vertex = 0; vertex < kVertices; ++vertex) {
      problem.domains.push_back({0, 1, 2});
      if (random.one_in(2)) std::erase(problem.domains.back(), random.below(kColours));
      for (std::uint32_t other = 0; other < vertex; ++other) {
        if (!random.one_in(3)) problem.edges.emplace_back(other, vertex);
      }
    }
    bool exists = false;
    for (const Word& word : test::all_words(Word{0, 1, 2}, kVertices)) {
      exists |= word.size() == kVertices && is_proper(problem, {word.begin(), word.end()});
    }
    Budget budget;
    REQUIRE(colour(budget, problem) == exists);
    if (exists) REQUIRE(is_proper(problem, chosen));
  }
}

}  // namespace
}  // namespace bobbin
