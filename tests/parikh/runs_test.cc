#include "parikh/runs.h"

#include <doctest/doctest.h>

#include <array>
#include <set>

#include "automata/lengths.h"
#include "automata/operations.h"
#include "base/hash.h"
#include "parikh/bound.h"
#include "support/seeded.h"

namespace bobbin {
namespace {

using Totals = std::array<std::int64_t, 2>;

// Automata with two counters. Neither decreases, or else x increases whenever y changes.
struct Fixture {
  Context context;
  TermStore& terms = context.terms;
  Effects& effects = *context.caches.effects;
  Terms counters{terms.variable(Sort::Int, "x"), terms.variable(Sort::Int, "y")};
  bool y_decreases = false;

  Effect add(std::int64_t x, std::int64_t y, std::int64_t y_per_code = 0) {
    return effects.make({{counters[0], x}, {counters[1], y, y_per_code}});
  }

  Totals after(Totals totals, Effect effect, Letter letter = 0) {
    for (const Increment& one : effects[effect]) {
      totals[one.counter == counters[0] ? 0 : 1] += one.constant + one.per_code * letter;
    }
    return totals;
  }

  // The totals up to `bound` of all runs, or of those on one word.
  std::set<Totals> brute_force(const Automaton& automaton, std::int64_t bound,
                               const Word* word = nullptr) {
    std::set<Totals> found;
    Numbering<std::tuple<StateId, std::size_t, Totals>> seen;
    seen.number({0, 0, {}});
    const auto small = [&](Totals totals) {
      return totals[0] <= bound && (y_decreases || totals[1] <= bound);
    };
    for (std::uint32_t i = 0; i < seen.size(); ++i) {
      const auto [state, read, totals] = seen[i];
      for (const Effect exit : automaton[state].exits) {
        const bool at_end = word == nullptr || read == word->size();
        if (at_end && small(after(totals, exit))) found.insert(after(totals, exit));
      }
      for (const Edge& edge : automaton[state].edges) {
        const bool reads = word != nullptr && !edge.silent();
        if (reads && read == word->size()) continue;
        const Range letters = reads ? edge.label & Range::of((*word)[read]) : edge.label;
        for (Letter letter = letters.low; letter <= letters.high; ++letter) {
          const Totals next = after(totals, edge.effect, letter);
          if (small(next)) seen.number({edge.target, read + (reads ? 1 : 0), next});
        }
      }
    }
    return found;
  }

  Automaton random_automaton(Random& random) {
    Automaton automaton;
    automaton.states.resize(random.between(1, 9));
    const auto amount = [&] { return random.one_in(2) ? 0 : random.between(0, 3); };
    for (Automaton::State& state : automaton.states) {
      if (random.one_in(3)) state.exits = {add(amount(), amount()), add(amount(), 0)};
      for (int i = random.between(1, 3); i > 0; --i) {
        const auto target = static_cast<StateId>(random.below(automaton.size()));
        const auto low = static_cast<Letter>(random.below(3));
        const Range letters{low, low + static_cast<Letter>(random.below(3))};
        const int per_code = random.one_in(6) ? random.between(1, 2) : 0;
        state.edges.push_back(random.one_in(6)
                                  ? Edge{kSilent, target, add(amount(), amount())}
                                  : Edge{letters, target, add(amount(), amount(), per_code)});
      }
    }
    return tidy(context, automaton);
  }

  // Mostly forward edges and few kinds of loop, so that loops often make edges redundant.
  Automaton random_layers(Random& random) {
    Automaton automaton;
    const int size = random.between(4, 16);
    for (int state = 0; state < size; ++state) {
      auto& [edges, exits] = automaton.states.emplace_back();
      if (state + 1 == size || random.one_in(5)) exits.push_back(Effect::None);
      for (int i = random.between(2, 4); i > 0; --i) {
        const int target = std::clamp(state + random.between(-2, 4), 0, size - 1);
        const int x = random.between(1, 2);
        const Effect effect = random.one_in(5) ? Effect::None : add(x, random.between(-x, x));
        edges.push_back({Range::of('a' + i), static_cast<StateId>(target), effect});
      }
    }
    return tidy(context, automaton);
  }

  // Reads x letters, deletes each "abb...b" of `size` letters and counts the rest in y.
  Automaton deletion(StateId size) {
    Automaton automaton;
    for (StateId matched = 0; matched < size; ++matched) {
      Automaton::State state{
          {{Range::of('a'), 1, add(1, matched)},
           {Range::of('b'), matched == 0 ? 0 : (matched + 1) % size, add(1, matched == 0 ? 1 : 0)},
           {{'c', 'z'}, 0, add(1, matched + 1)}},
          {add(0, matched)}};
      automaton.states.push_back(state);
    }
    return automaton;
  }

  Term has_totals(const Runs& runs, const Integer& x, const Integer& y) {
    return terms.all({terms.equal(runs.total(counters[0]), terms.integer(x)),
                      terms.equal(runs.total(counters[1]), terms.integer(y))});
  }

  std::int64_t statistic(const std::string& name) const {
    return std::get<std::int64_t>(context.statistics.entries().at(name));
  }
};

bool has_run(arith::Solver& solver, const Runs& runs) {
  while (solver.check()) {
    const Terms cuts = runs.cuts(solver);
    if (cuts.empty()) return true;
    for (const Term cut : cuts) {
      REQUIRE_FALSE(solver.truth(cut));
      solver.add(cut);
    }
  }
  return false;
}

TEST_CASE_FIXTURE(Fixture, "the formula's solutions are exactly the runs, and words spell them") {
  constexpr std::int64_t kBound = 5;
  for (int round = 0; round < test::rounds(40); ++round) {
    CAPTURE(round);
    Random random = test::random_for(round);
    y_decreases = round % 4 >= 2;
    const Automaton automaton = y_decreases ? random_layers(random) : random_automaton(random);
    if (automaton.size() == 0) continue;
    const Runs runs(context, automaton);
    arith::Solver solver(context);
    solver.add(runs.flow());
    if (round % 2 == 0) solver.add(runs.connectivity());
    const Term x = runs.total(counters[0]);
    const Term y = runs.total(counters[1]);
    solver.add(terms.less_equal(x, terms.integer(kBound)));
    if (!y_decreases) solver.add(terms.less_equal(y, terms.integer(kBound)));
    std::set<Totals> found;
    while (round % 2 == 0 ? solver.check() : has_run(solver, runs)) {
      const Totals totals{solver.value(x).get_si(), solver.value(y).get_si()};
      const Word word = runs.word(solver);
      REQUIRE(brute_force(automaton, kBound, &word).contains(totals));
      found.insert(totals);
      solver.add(terms.negation(has_totals(runs, totals[0], totals[1])));
    }
    REQUIRE(found == brute_force(automaton, kBound));
  }
}

TEST_CASE_FIXTURE(Fixture, "a cycle that is detached from the run does not count") {
  // The cycle between 1 and 2 adds to y, but the only way to it adds to x.
  const Range a = Range::of('a');
  const Automaton automaton{{
      {{{a, 0, add(7, 7)}, {a, 1, add(1, 0)}}, {Effect::None}},
      {{{a, 1, add(5, 9)}, {a, 2, add(0, 1)}}, {}},
      {{{a, 0, add(1, 0)}, {a, 1, add(0, 1)}, {a, 2, add(9, 5)}}, {}},
  }};
  const Runs runs(context, automaton);
  arith::Solver solver(context);
  solver.add(runs.flow());
  solver.add(has_totals(runs, 0, 2));
  REQUIRE(solver.check());
  CHECK_FALSE(solver.check(Terms{runs.connectivity()}));
  CHECK_FALSE(has_run(solver, runs));
}

TEST_CASE_FIXTURE(Fixture, "the formula grows linearly where nothing can be reduced") {
  const auto size_for = [&](StateId states) {
    // Each state has a loop that no others add up to.
    Automaton ring;
    for (StateId state = 0; state < states; ++state) {
      ring.states.push_back({{{Range::of('a'), state, add(states + state, 1)},
                              {Range::of('b'), (state + 1) % states, add(0, 1)},
                              {Range::of('c'), (state + 7) % states, add(1, 0)}},
                             {Effect::None}});
    }
    context.statistics.clear();
    Runs(context, ring).connectivity();
    REQUIRE(statistic("presburger.nodes") >= states);
    return statistic("presburger.size");
  };
  const std::int64_t small = size_for(50);
  const std::int64_t large = size_for(500);
  CHECK(large >= 9 * small);
  CHECK(large <= 11 * small);
}

TEST_CASE_FIXTURE(Fixture, "deleting a long pattern gives a tiny formula in near-linear work") {
  const auto steps_for = [&](StateId size) {
    context.statistics.clear();
    const Steps before = context.budget.steps();
    const Runs runs(context, deletion(size));
    CHECK(statistic("presburger.arcs") <= 4);
    return context.budget.steps() - before;
  };
  CHECK(steps_for(8000) < 15 * steps_for(800));
}

TEST_CASE_FIXTURE(Fixture, "a bounded repeat is two variables") {
  Automaton chain;
  for (StateId state = 0; state < 1000; ++state) {
    chain.states.push_back({{{{'a', 'z'}, state + 1, add(1, 2)}}, {Effect::None}});
  }
  chain.states.push_back({{}, {Effect::None}});
  const Runs runs(context, chain);
  CHECK(statistic("presburger.size") < 20);
  arith::Solver solver(context);
  solver.add(runs.flow());
  CHECK_FALSE(solver.check(Terms{has_totals(runs, 1001, 2002)}));
  REQUIRE(solver.check(Terms{has_totals(runs, 777, 1554)}));
  CHECK(runs.word(solver) == Word(777, 'a'));
}

TEST_CASE_FIXTURE(Fixture, "a word of a million letters is built and one of 2^60 refused") {
  const Runs runs(context, deletion(8));
  arith::Solver solver(context);
  solver.add(runs.flow());
  REQUIRE(solver.check(Terms{has_totals(runs, 1'000'000, 200'000)}));
  const Word word = runs.word(solver);
  CHECK(word.size() == 1'000'000);
  CHECK(std::ranges::count(word, U'b') >= 700'000);
  const Integer huge = Integer(1) << 60U;
  REQUIRE(solver.check(Terms{has_totals(runs, huge, huge)}));
  CHECK_THROWS_WITH_AS(runs.word(solver), kWitnessTooLong, GaveUp);
}

TEST_CASE_FIXTURE(Fixture, "a sum of codes is spelt in printable letters where it can be") {
  const Runs runs(context, all_words(add(1, 0, 1)));
  arith::Solver solver(context);
  solver.add(runs.flow());
  REQUIRE(solver.check(Terms{has_totals(runs, 3, 3 * '~')}));
  CHECK(runs.word(solver) == U"~~~");
  REQUIRE(solver.check(Terms{has_totals(runs, 2, 2 * max_letter())}));
  CHECK(runs.word(solver) == Word(2, max_letter()));
  CHECK_FALSE(solver.check(Terms{has_totals(runs, 2, 2 * max_letter() + 1)}));
}

TEST_CASE_FIXTURE(Fixture, "a counter that is counted by states keeps the runs within its bound") {
  for (int round = 0; round < test::rounds(40); ++round) {
    CAPTURE(round);
    Random random = test::random_for(round);
    const Automaton automaton = random_automaton(random);
    const Automaton bounded = with_counter_at_most(context, automaton, counters[0], 3);
    if (automaton.states.empty()) continue;
    std::set<Totals> expected = brute_force(automaton, 8);
    std::erase_if(expected, [](Totals totals) { return totals[0] > 3; });
    REQUIRE((bounded.states.empty() ? std::set<Totals>() : brute_force(bounded, 8)) == expected);
  }
}

}  // namespace
}  // namespace bobbin
