#include "recompression/solution.h"

#include <algorithm>

namespace bobbin::words {
namespace {

std::int64_t power_length(const Block& block, const Point& indices, const Point& lengths) {
  return std::min(std::min(block.exponent.at(indices), kLongestValue) * lengths[block.base],
                  kLongestValue);
}

// Appends the letters of a power. The first copy is spelt out, and the others are copied from it.
void append(Budget& budget, const State& state, const Point& indices, const Block& power,
            Side& word) {
  struct Task {
    Symbol constant;  // a variable's symbol stands for repeating what was written since `from`
    std::int64_t times;
    std::size_t from;
  };
  std::vector<Task> stack{{power.base, power.exponent.at(indices), 0}};
  while (!stack.empty()) {
    budget.poll();
    const Task task = stack.back();
    stack.pop_back();
    if (is_variable(task.constant)) {
      const std::size_t copies = (word.size() - task.from) * task.times;
      budget.poll(copies / 64);
      for (std::size_t i = 0; i < copies; ++i) word.push_back(word[task.from + i]);
      continue;
    }
    if (task.times == 0) continue;
    if (task.times > 1) stack.push_back({variable_symbol(0), task.times - 1, word.size()});
    if (const Block* block = state.block(task.constant)) {
      stack.push_back({block->base, block->exponent.at(indices), 0});
    } else if (const Pair* pair = state.pair(task.constant)) {
      stack.push_back({pair->second, 1, 0});
      stack.push_back({pair->first, 1, 0});
    } else {
      word.push_back(task.constant);
    }
  }
}

// Zero, except where a block that was compressed further would then be empty.
Point least_indices(const State& state) {
  Point indices(state.indices.size(), 0);
  for (Symbol constant = 0; constant < std::ssize(state.constants); ++constant) {
    for (const Symbol operand : operands(state, constant)) {
      const Block* block = state.block(operand);
      if (block != nullptr && !block->exponent.is_constant() && block->exponent.at(indices) == 0) {
        indices[block->exponent.terms[0].first] = 1;
      }
    }
  }
  return indices;
}

Symbol add_new_letter(State& state) {
  Letter name = 'a';
  while (std::ranges::count(state.constants, name, &Constant::name) != 0) ++name;
  state.constants.push_back({name, 0, {}});
  return static_cast<Symbol>(state.constants.size() - 1);
}

}  // namespace

Verdict judge(const State& state) {
  const auto erasable = [&](Symbol symbol) {
    return is_variable(symbol) && !state.variables[variable_of(symbol)].non_empty;
  };
  const bool solved = std::ranges::all_of(state.equations, [&](Equation equation) {
    for (Side& side : equation.sides) std::erase_if(side, erasable);
    return equation.sides[0] == equation.sides[1];
  });
  if (solved) return Verdict::Solved;
  return constants_in(state.equations).empty() ? Verdict::NoMinimalSolution : Verdict::Open;
}

Point constant_lengths(const State& state, const Point& indices) {
  Point lengths;
  for (Symbol constant = 0; constant < std::ssize(state.constants); ++constant) {
    if (const Block* block = state.block(constant)) {
      lengths.push_back(power_length(*block, indices, lengths));
    } else if (const Pair* pair = state.pair(constant)) {
      lengths.push_back(std::min(lengths[pair->first] + lengths[pair->second], kLongestValue));
    } else {
      lengths.push_back(1);
    }
  }
  return lengths;
}

std::vector<Side> decompress(Budget& budget, const State& state, const Point& indices,
                             const std::vector<Side>& remainders) {
  const Point lengths = constant_lengths(state, indices);
  std::vector<Side> values;
  for (const Variable& variable : state.variables) {
    std::vector<Block> powers = variable.front;
    for (const Symbol constant : remainders[values.size()]) {
      if (powers.empty() || powers.back().base != constant) powers.push_back({constant, {}});
      ++powers.back().exponent.constant;
    }
    powers.insert(powers.end(), variable.back.rbegin(), variable.back.rend());
    std::int64_t length = 0;
    for (const Block& power : powers) length += power_length(power, indices, lengths);
    if (length >= kLongestValue) throw GaveUp("a witness too long to build");
    budget.reserve(length * sizeof(Symbol));
    values.emplace_back().reserve(length);
    for (const Block& power : powers) append(budget, state, indices, power, values.back());
  }
  return values;
}

std::vector<Side> solution_of(Budget& budget, State& state) {
  std::vector<Side> remainders(state.variables.size());
  std::optional<Symbol> letter;
  for (Index variable = 0; variable < remainders.size(); ++variable) {
    if (!state.variables[variable].non_empty) continue;
    if (!letter) letter = add_new_letter(state);
    remainders[variable] = {*letter};
  }
  return decompress(budget, state, least_indices(state), remainders);
}

}  // namespace bobbin::words
