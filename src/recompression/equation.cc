#include "recompression/equation.h"

#include <algorithm>
#include <ranges>

#include "base/hash.h"

namespace bobbin::words {

std::size_t total_size(const Equations& equations) {
  std::size_t size = 0;
  for (const Equation& equation : equations) size += equation.size();
  return size;
}

std::size_t occurrences(const Equations& equations, Symbol symbol) {
  std::size_t count = 0;
  for_each_symbol(equations, [&](Symbol other) { count += other == symbol ? 1 : 0; });
  return count;
}

std::vector<Index> variables_in(const Equations& equations) {
  Numbering<Index> found;
  for_each_symbol(equations, [&](Symbol symbol) {
    if (is_variable(symbol)) found.number(variable_of(symbol));
  });
  return found.keys();
}

std::vector<Symbol> constants_in(const Equations& equations) {
  Numbering<Symbol> found;
  for_each_symbol(equations, [&](Symbol symbol) {
    if (!is_variable(symbol)) found.number(symbol);
  });
  return found.keys();
}

void cancel(Equation& equation) {
  for (const End end : kEnds) cancel(equation, end);
}

void cancel(Equation& equation, End end) {
  auto& [left, right] = equation.sides;
  if (end == End::Front) {
    const auto rest = std::ranges::mismatch(left, right);
    left.erase(left.begin(), rest.in1);
    right.erase(right.begin(), rest.in2);
  } else {
    const auto rest =
        std::ranges::mismatch(left | std::views::reverse, right | std::views::reverse);
    left.erase(rest.in1.base(), left.end());
    right.erase(rest.in2.base(), right.end());
  }
}

bool clashes(const Equation& equation, End end) {
  const auto& [left, right] = equation.sides;
  if (left.empty() || right.empty()) return false;
  const Symbol first = at_end(left, end);
  const Symbol second = at_end(right, end);
  return !is_variable(first) && !is_variable(second) && first != second;
}

void replace(Side& side, Symbol symbol, const Side& value) {
  const auto count = static_cast<std::size_t>(std::ranges::count(side, symbol));
  if (count == 0) return;
  Side result;
  result.reserve(side.size() - count + (count * value.size()));
  for (const Symbol old : side) {
    if (old == symbol) {
      result.insert(result.end(), value.begin(), value.end());
    } else {
      result.push_back(old);
    }
  }
  side = std::move(result);
}

void replace(Equations& equations, Symbol symbol, const Side& value) {
  for (Equation& equation : equations) {
    for (Side& side : equation.sides) replace(side, symbol, value);
  }
}

LengthSum length_of(const Side& side) {
  LengthSum length;
  for (const Symbol symbol : side) {
    if (is_variable(symbol)) {
      length.add_term(variable_of(symbol), 1);
    } else {
      ++length.constant;
    }
  }
  return length;
}

}  // namespace bobbin::words
