// Random walks of steps, each compared with brute force in both directions. Solutions are words
// over the state's constants, so the walk gives every index a number before it goes on.
#include <doctest/doctest.h>

#include "recompression/normal_form.h"
#include "recompression/notation.h"
#include "recompression/substitution.h"
#include "support/seeded.h"

namespace bobbin::words::test {
namespace {

using Solution = std::vector<Side>;

Side value_of(const Side& side, const Solution& solution) {
  Side word;
  for (const Symbol symbol : side) {
    if (!is_variable(symbol)) {
      word.push_back(symbol);
      continue;
    }
    const Side& value = solution[variable_of(symbol)];
    word.insert(word.end(), value.begin(), value.end());
  }
  return word;
}

bool solves(const State& state, const Solution& solution) {
  const auto holds = [&](const Restriction& restriction) {
    const Side& value = solution[restriction.variable];
    return value.empty() || !covers(state, restriction, at_end(value, restriction.end));
  };
  for (Index i = 0; i < solution.size(); ++i) {
    if (solution[i].empty() ? state.variables[i].non_empty : state.variables[i].erased)
      return false;
  }
  const auto& [left, right] = state.equations[0].sides;
  return value_of(left, solution) == value_of(right, solution) &&
         std::ranges::all_of(state.restrictions, holds) &&
         std::ranges::all_of(state.clauses,
                             [&](const Clause& c) { return holds(c[0]) || holds(c[1]); });
}

// Over the equation's constants and the spare letter 0, which no equation has.
std::vector<Solution> short_solutions(const State& state, std::size_t most_candidates) {
  Word alphabet(1, 0);
  for (const Symbol constant : constants_in(state.equations))
    alphabet += static_cast<Letter>(constant);
  const std::vector<Index> variables = variables_in(state.equations);
  std::vector<Word> words;
  std::size_t candidates = 0;
  for (std::size_t length = 1; length <= 4; ++length) {
    std::vector<Word> longer = bobbin::test::all_words(alphabet, length);
    std::size_t count = 1;
    for (std::size_t i = 0; i < variables.size(); ++i) count *= longer.size();
    if (length > 1 && count > most_candidates) break;
    words = std::move(longer);
    candidates = count;
  }
  Solution solution;
  for (const Variable& variable : state.variables)
    solution.emplace_back(variable.non_empty ? 1 : 0, 0);
  std::vector<Solution> solutions;
  for (std::size_t code = 0; code < candidates; ++code) {
    std::size_t rest = code;
    for (const Index variable : variables) {
      const Word& word = words[rest % words.size()];
      solution[variable].assign(word.begin(), word.end());
      rest /= words.size();
    }
    if (solves(state, solution)) solutions.push_back(solution);
  }
  return solutions;
}

// One step's worth of difference between a parent and a case of it.
class Descent {
 public:
  Descent(const State& parent, const State& child, Pair step)
      : parent_(parent), child_(child), step_(step) {}

  // The case in which the indices have these values.
  State instance(const Point& indices) const {
    State state = child_;
    for (auto i = static_cast<Index>(parent_.indices.size()); i < state.indices.size(); ++i) {
      state = substitute_index(std::move(state), i, LengthSum::number(indices[i]));
    }
    return state;
  }

  Solution lift(const State& state, const Solution& solution) const {
    Solution lifted;
    for (Index i = 0; i < solution.size(); ++i) {
      Side& word = lifted.emplace_back();
      if (const Block* block = popped(state, i, End::Front)) append(*block, word);
      for (const Symbol constant : solution[i]) {
        if (constant < std::ssize(parent_.constants)) {
          word.push_back(constant);
        } else if (const Block* block = state.block(constant)) {
          append(*block, word);
        } else {
          word.insert(word.end(), {step_.first, step_.second});
        }
      }
      if (const Block* block = popped(state, i, End::Back)) append(*block, word);
    }
    return lifted;
  }

  // Whether the parent's solution, with the case's pops taken off and compressed, solves the case.
  bool keeps(const Solution& solution) const {
    Point indices(child_.indices.size(), 0);
    Solution rest = solution;
    for (Index i = 0; i < rest.size(); ++i) {
      for (const End end : kEnds) {
        const Block* block = popped(child_, i, end);
        if (block != nullptr && !strip(*block, end, rest[i], indices)) return false;
      }
    }
    State state = instance(indices);
    for (Side& word : rest) word = compress(state, word);
    return solves(state, rest) && lift(state, rest) == solution;
  }

 private:
  const Block* popped(const State& state, Index variable, End end) const {
    const auto list = end == End::Front ? &Variable::front : &Variable::back;
    const std::vector<Block>& now = state.variables[variable].*list;
    return now.size() > (parent_.variables[variable].*list).size() ? &now.back() : nullptr;
  }

  static void append(const Block& block, Side& word) {
    word.insert(word.end(), block.exponent.constant, block.base);
  }

  static bool strip(const Block& block, End end, Side& word, Point& indices) {
    std::int64_t taken = 0;
    for (; !word.empty() && at_end(word, end) == block.base; ++taken) {
      if (block.exponent.is_constant() && taken == block.exponent.constant) break;
      word.erase(end == End::Front ? word.begin() : word.end() - 1);
    }
    if (taken < block.exponent.constant) return false;
    for (const auto& term : block.exponent.terms)
      indices[term.first] = taken - block.exponent.constant;
    return true;
  }

  // Runs that the equation does not have become constants of their own.
  Side compress(State& state, const Side& word) const {
    const auto constant_for = [&](const Condition& condition) {
      for (const Symbol constant : constants_in(state.equations)) {
        if (state.constants[constant].condition == condition) return constant;
      }
      const auto found = std::ranges::find(state.constants, condition, &Constant::condition);
      return found != state.constants.end() ? static_cast<Symbol>(found - state.constants.begin())
                                            : add_constant(state, 'z', condition);
    };
    Side result;
    for (std::size_t i = 0; i < word.size(); ++i) {
      if (word[i] == step_.first && step_.first == step_.second) {
        std::int64_t run = 1;
        for (; i + 1 < word.size() && word[i + 1] == word[i]; ++i) ++run;
        result.push_back(constant_for(Block{word[i], LengthSum::number(run)}));
      } else if (word[i] == step_.first && i + 1 < word.size() && word[i + 1] == step_.second) {
        result.push_back(static_cast<Symbol>(parent_.constants.size()));
        ++i;
      } else {
        result.push_back(word[i]);
      }
    }
    return result;
  }

  const State& parent_;
  const State& child_;
  Pair step_;
};

State random_state(Random& random) {
  const auto side = [&] {
    std::string text(random.between(2, 5), ' ');
    for (char& symbol : text) symbol = random.pick(std::string_view("aaabbcXXXYYZ"));
    return text;
  };
  std::string text = side();
  State state = state_of("s" + text + "=s" + side());  // cancelling leaves s spare
  for (Variable& variable : state.variables) variable.non_empty = random.one_in(4);
  for (int i = random.between(0, 2); i > 0 && !state.variables.empty(); --i) {
    const auto any = [&](End end) {
      const auto variable = static_cast<Index>(random.below(state.variables.size()));
      const auto last = static_cast<int>(state.constants.size() - 1);
      return Restriction{variable, random.between(1, last), end};
    };
    if (state.constants.size() < 2) break;
    if (random.one_in(2)) {
      state.clauses.push_back({any(End::Back), any(End::Front)});
    } else {
      state.restrictions.push_back(any(random.pick(kEnds)));
    }
  }
  normalise(state);
  return state;
}

// Checks one step, and returns the cases that have a short solution.
std::vector<State> check_step(const State& parent, Pair step, Random& random) {
  Budget budget;
  const std::vector<State> cases =
      all_of(step.first == step.second ? block_compression(budget, parent, step.first)
                                       : pair_compression(budget, parent, step));
  const std::vector<Solution> solutions = short_solutions(parent, 2500);
  for (std::size_t i = 0; i < solutions.size(); i += 1 + (solutions.size() / 20)) {
    REQUIRE(std::ranges::any_of(cases, [&](const State& child) {
      return Descent(parent, child, step).keeps(solutions[i]);
    }));
  }
  std::vector<State> solvable;
  for (int trial = 0; trial < 12; ++trial) {
    const State& child = cases[random.below(cases.size())];
    Point indices(child.indices.size());
    for (std::int64_t& index : indices) index = random.one_in(2) ? 0 : random.between(0, 2);
    const Descent descent(parent, child, step);
    const State instance = descent.instance(indices);
    const std::vector<Solution> below = short_solutions(instance, 300);
    INFO("case: ", text_of(instance));
    for (const Solution& solution : below)
      REQUIRE(solves(parent, descent.lift(instance, solution)));
    if (!below.empty()) solvable.push_back(instance);
  }
  return solvable;
}

TEST_CASE("a step keeps every short solution and invents none") {
  int deepest = 0;
  for (int round = 0; round < bobbin::test::rounds(100); ++round) {
    Random random = bobbin::test::random_for(round);
    State state = random_state(random);
    for (int depth = 1; depth <= 4; ++depth) {
      const Side constants = constants_in(state.equations);
      if (constants.empty()) break;
      const Symbol first = random.pick(constants);
      const Pair step{first, random.pick(constants)};
      INFO("round ", round, ": ", text_of(state), " by ",
           text_of(state, {step.first, step.second}));
      const std::vector<State> solvable = check_step(state, step, random);
      deepest = std::max(deepest, depth);
      if (solvable.empty()) break;
      state = random.pick(solvable);
    }
  }
  CHECK(deepest == 4);
}

}  // namespace
}  // namespace bobbin::words::test
