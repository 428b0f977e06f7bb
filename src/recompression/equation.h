// Word equations as flat sequences of constants and variables.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "recompression/linear.h"

namespace bobbin::words {

// A constant if it is not negative, and otherwise the complement of a variable's number.
using Symbol = std::int32_t;
using Side = std::vector<Symbol>;

constexpr bool is_variable(Symbol symbol) { return symbol < 0; }
constexpr Symbol variable_symbol(Index variable) { return ~static_cast<Symbol>(variable); }
constexpr Index variable_of(Symbol symbol) { return static_cast<Index>(~symbol); }

enum class End : std::uint8_t { Back, Front };
inline constexpr std::array<End, 2> kEnds{End::Front, End::Back};
constexpr End opposite(End end) { return end == End::Front ? End::Back : End::Front; }
inline Symbol at_end(const Side& side, End end) {
  return end == End::Front ? side.front() : side.back();
}

struct Equation {
  std::array<Side, 2> sides;

  std::size_t size() const { return sides[0].size() + sides[1].size(); }
  friend auto operator<=>(const Equation&, const Equation&) = default;
  template <class H>
  friend H AbslHashValue(H hash, const Equation& equation) {
    return H::combine(std::move(hash), equation.sides[0], equation.sides[1]);
  }
};

using Equations = std::vector<Equation>;

template <class Visit>
void for_each_symbol(const Equations& equations, Visit&& visit) {
  for (const Equation& equation : equations) {
    for (const Side& side : equation.sides) {
      for (const Symbol symbol : side) visit(symbol);
    }
  }
}

std::size_t total_size(const Equations& equations);
std::size_t occurrences(const Equations& equations, Symbol symbol);
// Both in order of first occurrence.
std::vector<Index> variables_in(const Equations& equations);
std::vector<Symbol> constants_in(const Equations& equations);

// Removes the common prefix and suffix of the sides.
void cancel(Equation& equation);
void cancel(Equation& equation, End end);
// Whether the sides have different constants at that end.
bool clashes(const Equation& equation, End end);
void replace(Side& side, Symbol symbol, const Side& value);
void replace(Equations& equations, Symbol symbol, const Side& value);

// Each constant counts one, and unknown i is the length of variable i.
LengthSum length_of(const Side& side);
inline LengthSum length_difference(const Equation& equation) {
  return length_of(equation.sides[0]) - length_of(equation.sides[1]);
}

}  // namespace bobbin::words
