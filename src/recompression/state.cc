#include "recompression/state.h"

#include <algorithm>

namespace bobbin::words {
namespace {

std::optional<Symbol> operand_at(const State& state, Symbol constant, End end) {
  if (const Block* block = state.block(constant)) return block->base;
  if (const Pair* pair = state.pair(constant))
    return end == End::Front ? pair->first : pair->second;
  return std::nullopt;
}

}  // namespace

Side operands(const State& state, Symbol constant) {
  if (const Block* block = state.block(constant)) return {block->base};
  if (const Pair* pair = state.pair(constant)) return {pair->first, pair->second};
  return {};
}

Side boundary(const State& state, Symbol constant, End end) {
  Side chain;
  while (const std::optional<Symbol> next = operand_at(state, constant, end)) {
    chain.push_back(*next);
    constant = *next;
  }
  return chain;
}

bool covers(const State& state, const Restriction& restriction, Symbol constant) {
  for (std::optional<Symbol> at = constant; at; at = operand_at(state, *at, restriction.end)) {
    if (*at == restriction.constant) return true;
    if (std::ranges::count(restriction.except, *at) != 0) return false;
  }
  return false;
}

bool forbids(const State& state, Index variable, End end, Symbol constant) {
  return std::ranges::any_of(state.restrictions, [&](const Restriction& restriction) {
    return restriction.variable == variable && restriction.end == end &&
           covers(state, restriction, constant);
  });
}

Restriction make_restriction(const State& state, Index variable, End end, Symbol constant) {
  Restriction restriction{variable, constant, end, {}};
  for (Symbol other = constant + 1; other < std::ssize(state.constants); ++other) {
    if (operand_at(state, other, end) == constant) restriction.except.push_back(other);
  }
  return restriction;
}

Symbol add_constant(State& state, Letter name, Condition condition) {
  std::uint32_t number = 1;
  for (const Constant& constant : state.constants) {
    if (constant.name == name) number = std::max(number, constant.number + 1);
  }
  state.constants.push_back({name, number, std::move(condition)});
  return static_cast<Symbol>(state.constants.size() - 1);
}

void note_popped(State& state, Index variable, End end, Block block) {
  Variable& popped = state.variables[variable];
  (end == End::Front ? popped.front : popped.back).push_back(std::move(block));
  std::erase_if(state.restrictions, [&](const Restriction& restriction) {
    return restriction.variable == variable && restriction.end == end;
  });
}

void erase_variable(State& state, Index variable) {
  replace(state.equations, variable_symbol(variable), {});
  state.variables[variable].erased = true;
  state.variables[variable].non_empty = false;
  const auto on_it = [&](const Restriction& restriction) {
    return restriction.variable == variable;
  };
  std::erase_if(state.restrictions, on_it);
  std::erase_if(state.clauses,
                [&](const Clause& clause) { return std::ranges::any_of(clause, on_it); });
}

std::array<State, 2> split_clause(State state, std::size_t clause) {
  const Clause either = state.clauses[clause];
  state.clauses.erase(state.clauses.begin() + static_cast<std::ptrdiff_t>(clause));
  std::array<State, 2> cases{state, std::move(state)};
  cases[0].restrictions.push_back(either[0]);
  cases[1].restrictions.push_back(either[1]);
  return cases;
}

}  // namespace bobbin::words
