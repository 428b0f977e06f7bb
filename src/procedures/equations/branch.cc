#include "procedures/equations/branch.h"

#include <algorithm>
#include <map>

#include "base/hash.h"
#include "procedures/equations/nielsen_graph.h"
#include "recompression/normal_form.h"
#include "recompression/substitution.h"

namespace bobbin::words {
namespace {

template <class Item>
bool holds(const std::vector<Item>& items, const Item& item) {
  return std::ranges::find(items, item) != items.end();
}

bool are_siblings(const State& state, Symbol a, Symbol b) {
  return !is_variable(a) && !is_variable(b) && state.block(a) != nullptr &&
         state.block(b) != nullptr && state.block(a)->base == state.block(b)->base;
}

bool may_be_equal(const Branch& branch, Symbol a, Symbol b) {
  return are_siblings(branch.state, a, b) &&
         !holds(branch.distinct, Pair{std::min(a, b), std::max(a, b)});
}

// The symbol `depth` places from the end, if the side is that long.
std::optional<Symbol> symbol_at(const Side& side, End end, std::size_t depth) {
  if (depth >= side.size()) return std::nullopt;
  return side[end == End::Front ? depth : side.size() - 1 - depth];
}

// Whether what stands here surely does not begin with the block or a sibling of it.
bool is_foreign(const Branch& branch, std::optional<Symbol> symbol, End end, Symbol block) {
  const State& state = branch.state;
  if (!symbol) return true;
  if (!is_variable(*symbol)) {
    return !are_siblings(state, *symbol, block) && !holds(branch.unsettled, *symbol);
  }
  const Index variable = variable_of(*symbol);
  return state.variables[variable].non_empty && forbids(state, variable, end, block);
}

enum class Match : std::uint8_t { Stuck, Progress, Contradiction };

// What the end of one side forces, given the other side.
Match match(Branch& branch, const Side& own, const Side& other, End end) {
  const std::optional<Symbol> symbol = symbol_at(own, end, 0);
  const std::optional<Symbol> facing = symbol_at(other, end, 0);
  if (!symbol) return Match::Stuck;
  if (holds(branch.unsettled, *symbol)) {
    if (is_foreign(branch, facing, end, *symbol)) {
      settle(branch, *symbol, true);
      return Match::Progress;
    }
    // Two maximal runs that face each other are equal, even if they are empty.
    if (!facing || !are_siblings(branch.state, *symbol, *facing) ||
        !is_foreign(branch, symbol_at(own, end, 1), end, *facing) ||
        !is_foreign(branch, symbol_at(other, end, 1), end, *symbol)) {
      return Match::Stuck;
    }
    equate(branch, *symbol, *facing);
    return Match::Progress;
  }
  if (facing && (is_variable(*facing) || holds(branch.unsettled, *facing))) return Match::Stuck;
  if (is_variable(*symbol)) {
    const Index variable = variable_of(*symbol);
    if (facing && !forbids(branch.state, variable, end, *facing)) return Match::Stuck;
    if (branch.state.variables[variable].non_empty) return Match::Contradiction;
    erase_variable(branch.state, variable);
    return Match::Progress;
  }
  if (!facing || !may_be_equal(branch, *symbol, *facing)) return Match::Contradiction;
  equate(branch, *symbol, *facing);
  return Match::Progress;
}

Match match(Branch& branch, Equation& equation) {
  cancel(equation);
  for (const End end : kEnds) {
    for (const int own : {0, 1}) {
      const Match result = match(branch, equation.sides[own], equation.sides[1 - own], end);
      if (result != Match::Stuck) return result;
    }
  }
  return Match::Stuck;
}

// Siblings that may be equal become their base, or vanish if some may be empty. Mapping letters so
// maps solutions to solutions.
EquationSystem image_of(const Branch& branch) {
  const State& state = branch.state;
  EquationSystem image{state.equations, {}};
  for (const Symbol constant : constants_in(state.equations)) {
    const auto related = [&](Symbol block) { return are_siblings(state, block, constant); };
    if (std::ranges::any_of(branch.unsettled, related)) {
      replace(image.equations, constant, {});
    } else if (undecided_sibling(branch, constant)) {
      replace(image.equations, constant, {state.block(constant)->base});
    }
  }
  for (const Index variable : variables_in(state.equations)) {
    const auto survives = [&](Symbol block) { return forbids(state, variable, End::Front, block); };
    if (state.variables[variable].non_empty && std::ranges::all_of(branch.unsettled, survives)) {
      image.lengths.push_back(Row::at_least(LengthSum::of(variable), 1));
    }
  }
  return image;
}

// Whether the other constants come in the same order on both sides, as they must if all variables
// are powers of this one.
bool others_line_up(const State& state, Symbol constant) {
  return std::ranges::all_of(state.equations, [&](Equation equation) {
    for (Side& side : equation.sides) {
      std::erase_if(side, [&](Symbol symbol) { return is_variable(symbol) || symbol == constant; });
    }
    return equation.sides[0] == equation.sides[1];
  });
}

// A pair whose constants never occur apart, so that compressing it leaves neither.
std::optional<Pair> inseparable_pair(const State& state) {
  std::vector<std::size_t> counts(state.constants.size(), 0);
  std::map<Pair, std::size_t> pairs;
  for (const Equation& equation : state.equations) {
    for (const Side& side : equation.sides) {
      for (std::size_t i = 0; i < side.size(); ++i) {
        if (is_variable(side[i])) continue;
        ++counts[side[i]];
        if (i > 0 && !is_variable(side[i - 1])) ++pairs[{side[i - 1], side[i]}];
      }
    }
  }
  for (const auto& [pair, count] : pairs) {
    if (count > 1 && count == counts[pair.first] && count == counts[pair.second]) return pair;
  }
  return std::nullopt;
}

// The steps that involve the constant, the most promising first.
std::vector<Pair> steps_with(const State& state, Symbol constant, const Side& constants) {
  std::vector<Pair> steps;
  for (const Equation& equation : state.equations) {
    for (const Side& side : equation.sides) {
      for (std::size_t i = 1; i < side.size(); ++i) {
        if (side[i - 1] == constant && !is_variable(side[i])) steps.push_back({constant, side[i]});
      }
    }
  }
  if (state.block(constant) == nullptr) steps.push_back({constant, constant});
  for (const Symbol other : constants) {
    if (other != constant) steps.insert(steps.end(), {{constant, other}, {other, constant}});
  }
  return steps;
}

}  // namespace

State initial_state(const Problem& problem) {
  State state{.equations = problem.system.equations};
  Numbering<Symbol> letters;
  for (Equation& equation : state.equations) {
    for (Side& side : equation.sides) {
      for (Symbol& symbol : side) {
        if (!is_variable(symbol)) symbol = static_cast<Symbol>(letters.number(symbol));
      }
    }
  }
  for (const Symbol letter : letters.keys())
    state.constants.push_back({static_cast<Letter>(letter)});
  state.variables.resize(problem.size());
  return state;
}

void unsettle_blocks(Branch& branch) {
  const State& state = branch.state;
  Side used;
  for (Symbol constant = 0; constant < std::ssize(state.constants); ++constant) {
    for (const Symbol operand : operands(state, constant)) used.push_back(operand);
  }
  branch.unsettled = constants_in(state.equations);
  std::erase_if(branch.unsettled, [&](Symbol constant) {
    const Block* block = state.block(constant);
    return block == nullptr || block->exponent.constant > 0 || holds(used, constant);
  });
}

void settle(Branch& branch, Symbol block, bool empty) {
  const LengthSum& exponent = branch.state.block(block)->exponent;
  branch.exponents.push_back(empty ? Row::zero(exponent) : Row::at_least(exponent, 1));
  std::erase(branch.unsettled, block);
  if (empty) collapse_block(branch.state, block);
}

void equate(Branch& branch, Symbol a, Symbol b) {
  const Symbol kept = std::min(a, b);
  const Symbol dropped = std::max(a, b);
  State& state = branch.state;
  branch.exponents.push_back(Row::zero(state.block(a)->exponent - state.block(b)->exponent));
  if (std::erase(branch.unsettled, dropped) == 0) std::erase(branch.unsettled, kept);
  merge_constants(state, kept, dropped);
  for (Pair& pair : branch.distinct) {
    if (pair.first == dropped) pair.first = kept;
    if (pair.second == dropped) pair.second = kept;
    if (pair.second < pair.first) std::swap(pair.first, pair.second);
  }
}

std::optional<Symbol> undecided_sibling(const Branch& branch, Symbol constant) {
  std::optional<Symbol> sibling;
  if (branch.state.block(constant) == nullptr) return sibling;
  for_each_symbol(branch.state.equations, [&](Symbol other) {
    if (!sibling && other != constant && may_be_equal(branch, constant, other)) sibling = other;
  });
  return sibling;
}

bool match_ends(Budget& budget, Branch& branch) {
  State& state = branch.state;
  for (bool progress = true; std::exchange(progress, false);) {
    for (Equation& equation : state.equations) {
      budget.poll(4 + (total_size(state.equations) / 16) + (state.constants.size() / 8));
      const Match result = match(branch, equation);
      if (result == Match::Contradiction) return false;
      progress |= result == Match::Progress;
    }
  }
  normalise(state);
  std::erase_if(state.equations, [](const Equation& equation) { return equation.size() == 0; });
  std::erase_if(branch.unsettled,
                [&](Symbol block) { return occurrences(state.equations, block) == 0; });
  return tidy_rows(branch.exponents);
}

bool image_is_refuted(Budget& budget, const Branch& branch) {
  constexpr int kSplits = 3;
  const auto variables = static_cast<Index>(branch.state.variables.size());
  budget.poll(10 + (total_size(branch.state.equations) * branch.state.constants.size() / 16));
  EquationSystem image = image_of(branch);
  Trail trail;
  if (!simplify(budget, image, variables, trail)) return true;
  if (image.equations.empty() || !branch.unsettled.empty()) return false;
  NielsenGraph graph(budget, image, variables);
  for (int i = 0; i < kSplits && !graph.complete(); ++i) graph.expand();
  return graph.complete() && std::ranges::none_of(graph.edges(), [&](const auto& edge) {
           return graph.solved(edge.target);
         });
}

std::optional<Pair> choose_step(const Branch& branch) {
  const State& state = branch.state;
  const Side constants = constants_in(state.equations);
  if (constants.empty()) return std::nullopt;
  // The first case of a BlockComp makes every variable a power of one constant, which is where the
  // exponentially long solutions of small equations tend to be. It may first have to be made.
  const auto is_block_step = [](Pair step) { return step.first == step.second; };
  if (std::ranges::none_of(branch.compressed, is_block_step)) {
    const std::optional<Pair> pair = inseparable_pair(state);
    if (pair && !holds(branch.compressed, *pair)) return pair;
    const Symbol best = std::ranges::max(constants, {}, [&](Symbol constant) {
      return std::pair(others_line_up(state, constant), occurrences(state.equations, constant));
    });
    if (state.block(best) == nullptr) return Pair{best, best};
  }
  // Work from the front, where a wrong case soon shows.
  Side order;
  for (const Side& side : state.equations[0].sides) {
    if (!side.empty() && !is_variable(side[0])) order.push_back(side[0]);
  }
  order.insert(order.end(), constants.begin(), constants.end());
  for (const Symbol constant : order) {
    for (const Pair step : steps_with(state, constant, constants)) {
      if (!holds(branch.compressed, step)) return step;
    }
  }
  for (const Symbol constant : constants) {
    if (!holds(branch.compressed, Pair{constant, constant})) return Pair{constant, constant};
  }
  return std::nullopt;
}

std::unique_ptr<Cases> take_step(Budget& budget, State state, Pair step, PairOrder order) {
  return step.first == step.second ? block_compression(budget, std::move(state), step.first)
                                   : pair_compression(budget, std::move(state), step, order);
}

}  // namespace bobbin::words
