#include "recompression/normal_form.h"

#include <algorithm>

#include "base/sort.h"

namespace bobbin::words {
namespace {

struct Presence {
  explicit Presence(const State& state)
      : variables(state.variables.size()), constants(state.constants.size()) {
    for_each_symbol(state.equations, [&](Symbol symbol) {
      (is_variable(symbol) ? variables[variable_of(symbol)] : constants[symbol]) = true;
    });
  }

  std::vector<bool> variables;
  std::vector<bool> constants;
};

// A pair of letters that both have left the equation is as good as a letter, unless a restriction
// looks inside it.
bool is_opaque_pair(const State& state, const Presence& present, Symbol constant) {
  const auto matters = [&](Symbol operand) {
    return present.constants[operand] || !operands(state, operand).empty();
  };
  const auto looks_inside = [&](const Restriction& restriction) {
    return present.variables[restriction.variable] && restriction.constant != constant &&
           covers(state, restriction, constant);
  };
  return state.pair(constant) != nullptr &&
         std::ranges::none_of(operands(state, constant), matters) &&
         std::ranges::none_of(state.restrictions, looks_inside) &&
         std::ranges::none_of(state.clauses, [&](const Clause& clause) {
           return std::ranges::any_of(clause, looks_inside);
         });
}

// The constants in the equations or on the right of a condition that is kept.
std::vector<bool> mentioned_constants(const State& state, const Presence& present) {
  std::vector<bool> mentioned = present.constants;
  for (auto constant = static_cast<Symbol>(mentioned.size()); constant-- > 0;) {
    if (!mentioned[constant] || is_opaque_pair(state, present, constant)) continue;
    for (const Symbol operand : operands(state, constant)) mentioned[operand] = true;
  }
  return mentioned;
}

bool implies(const State& state, const Restriction& strong, const Restriction& weak) {
  if (strong.variable != weak.variable || strong.end != weak.end) return false;
  return strong.constant == weak.constant ? std::ranges::includes(weak.except, strong.except)
                                          : covers(state, strong, weak.constant);
}

template <class Item, class Implies>
void keep_strongest(std::vector<Item>& items, Implies&& stronger) {
  sort_unique(items);
  const std::vector<Item> all = items;
  std::erase_if(items, [&](const Item& item) {
    return std::ranges::any_of(
        all, [&](const Item& other) { return stronger(other, item) && other != item; });
  });
}

}  // namespace

void normalise(State& state) {
  for (Equation& equation : state.equations) cancel(equation);
  const Presence present(state);
  const std::vector<bool> mentioned = mentioned_constants(state, present);
  const auto forget_exceptions = [&](Restriction& restriction) {
    std::erase_if(restriction.except, [&](Symbol constant) { return !mentioned[constant]; });
    std::ranges::sort(restriction.except);
  };
  const auto redundant = [&](const Restriction& restriction) {
    return !present.variables[restriction.variable] || !mentioned[restriction.constant];
  };
  const auto stronger = [&](const Restriction& a, const Restriction& b) {
    return implies(state, a, b);
  };
  std::erase_if(state.restrictions, redundant);
  std::ranges::for_each(state.restrictions, forget_exceptions);
  keep_strongest(state.restrictions, stronger);

  for (Clause& clause : state.clauses) std::ranges::for_each(clause, forget_exceptions);
  const auto holds = [&](const Restriction& literal) {
    return redundant(literal) || std::ranges::any_of(state.restrictions, [&](const auto& known) {
             return stronger(known, literal);
           });
  };
  std::erase_if(state.clauses,
                [&](const Clause& clause) { return std::ranges::any_of(clause, holds); });
  keep_strongest(state.clauses, [&](const Clause& a, const Clause& b) {
    return stronger(a[0], b[0]) && stronger(a[1], b[1]);
  });
}

Side conditioned_constants(const State& state) {
  const Presence present(state);
  const std::vector<bool> mentioned = mentioned_constants(state, present);
  Side kept;
  for (Symbol constant = 0; constant < std::ssize(mentioned); ++constant) {
    if (mentioned[constant] && !operands(state, constant).empty() &&
        !is_opaque_pair(state, present, constant)) {
      kept.push_back(constant);
    }
  }
  return kept;
}

std::vector<Index> live_indices(const State& state) {
  LengthSum all;
  for (const Symbol constant : conditioned_constants(state)) {
    if (const Block* block = state.block(constant)) all.add(block->exponent);
  }
  std::vector<Index> indices;
  for (const auto& term : all.terms) indices.push_back(term.first);
  return indices;
}

}  // namespace bobbin::words
