#include "recompression/substitution.h"

#include <algorithm>
#include <map>

#include "recompression/cases.h"
#include "recompression/normal_form.h"

namespace bobbin::words {
namespace {

bool is_operand(const State& state, Symbol constant) {
  for (Symbol other = constant + 1; other < std::ssize(state.constants); ++other) {
    if (std::ranges::count(operands(state, other), constant) != 0) return true;
  }
  return false;
}

}  // namespace

void collapse_block(State& state, Symbol block) { replace(state.equations, block, {}); }

void merge_constants(State& state, Symbol kept, Symbol dropped) {
  const auto rename = [&](Symbol& symbol) { symbol = symbol == dropped ? kept : symbol; };
  const auto rename_in = [&](Restriction& restriction) {
    rename(restriction.constant);
    std::ranges::for_each(restriction.except, rename);
  };
  replace(state.equations, dropped, {kept});
  for (Constant& constant : state.constants) {
    if (auto* block = std::get_if<Block>(&constant.condition)) rename(block->base);
    if (auto* pair = std::get_if<Pair>(&constant.condition)) {
      rename(pair->first);
      rename(pair->second);
    }
  }
  std::ranges::for_each(state.restrictions, rename_in);
  for (Clause& clause : state.clauses) std::ranges::for_each(clause, rename_in);
}

State substitute_index(State state, Index index, const LengthSum& value) {
  const Side live = conditioned_constants(state);
  for (Constant& constant : state.constants) {
    if (auto* block = std::get_if<Block>(&constant.condition))
      block->exponent.substitute(index, value);
  }
  for (Variable& variable : state.variables) {
    for (Block& block : variable.front) block.exponent.substitute(index, value);
    for (Block& block : variable.back) block.exponent.substitute(index, value);
  }
  // Operands come first, so one pass also merges the constants that are made of merged ones.
  std::map<Condition, Symbol> seen;
  for (const Symbol constant : live) {
    const Block* block = state.block(constant);
    if (block != nullptr && block->exponent.is_zero()) {
      if (is_operand(state, constant)) {
        throw IncorrectStep("it would empty a block that has since been compressed as a letter");
      }
      collapse_block(state, constant);
    } else if (const auto [first, added] =
                   seen.try_emplace(state.constants[constant].condition, constant);
               !added) {
      merge_constants(state, first->second, constant);
    }
  }
  normalise(state);
  return state;
}

}  // namespace bobbin::words
