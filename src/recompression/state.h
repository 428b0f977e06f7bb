// A state of Jeż's recompression ("Recompression: a simple and powerful technique for word
// equations", 2016): equations, restrictions on their variables, and conditions that say what each
// compressed constant stands for.
//
// Constants are letters of their own: a solution gives each variable a word of constants, and two
// different constants never match. So a new block is taken to be non-empty and unlike the others
// until an index is substituted to say otherwise.
#pragma once

#include <optional>
#include <string>
#include <variant>

#include "base/word.h"
#include "recompression/equation.h"

namespace bobbin::words {

struct Pair {
  Symbol first = 0;
  Symbol second = 0;
  friend auto operator<=>(const Pair&, const Pair&) = default;
};

// A power of a constant. The exponent's unknowns are indices.
struct Block {
  Symbol base = 0;
  LengthSum exponent;
  friend auto operator<=>(const Block&, const Block&) = default;
};

// What a constant stands for; nothing for a letter of the input.
using Condition = std::variant<std::monostate, Pair, Block>;

struct Constant {
  Letter name = 0;
  std::uint32_t number = 0;
  Condition condition;  // names only earlier constants
};

// The variable does not start (or end) with the constant, nor with one that has it in First (or
// Last). Pairs that were compressed before the restriction was made are letters in their own right,
// of which it says nothing: they are its exceptions.
struct Restriction {
  Index variable = 0;
  Symbol constant = 0;
  End end = End::Front;
  Side except;
  friend auto operator<=>(const Restriction&, const Restriction&) = default;
};

// At least one holds. The first is on a back and the second on a front.
using Clause = std::array<Restriction, 2>;

struct Variable {
  std::string name;
  bool non_empty = false;
  bool erased = false;
  // What was taken out at each end, outermost first.
  std::vector<Block> front;
  std::vector<Block> back;
};

struct State {
  Equations equations;
  std::vector<Constant> constants;  // all that were ever made, for decompression
  std::vector<Variable> variables;
  std::vector<Restriction> restrictions;
  std::vector<Clause> clauses;
  std::vector<std::string> indices;  // their names

  const Block* block(Symbol constant) const {
    return std::get_if<Block>(&constants[constant].condition);
  }
  const Pair* pair(Symbol constant) const {
    return std::get_if<Pair>(&constants[constant].condition);
  }
};

// The constants that the constant's condition names.
Side operands(const State& state, Symbol constant);
// First or Last: the chain of constants at that end of the constant, nearest first.
Side boundary(const State& state, Symbol constant, End end);

// Whether the restriction rules the constant out.
bool covers(const State& state, const Restriction& restriction, Symbol constant);
bool forbids(const State& state, Index variable, End end, Symbol constant);
// Says that the variable does not have this constant at that end, among today's constants.
Restriction make_restriction(const State& state, Index variable, End end, Symbol constant);

// Numbered after the last constant of that name.
Symbol add_constant(State& state, Letter name, Condition condition);

// Notes that the block was taken out of the variable, and drops the restrictions on that end.
void note_popped(State& state, Index variable, End end, Block block);
// Makes the variable empty, which satisfies every restriction on its ends.
void erase_variable(State& state, Index variable);

// The two states in which one of the clause's restrictions holds outright.
std::array<State, 2> split_clause(State state, std::size_t clause);

}  // namespace bobbin::words
