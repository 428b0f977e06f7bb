// Short ways to write and compare states: upper case letters are variables.
#pragma once

#include <algorithm>
#include <string>
#include <vector>

#include "recompression/cases.h"

namespace bobbin::words::test {

inline Symbol constant_named(const State& state, char name, std::uint32_t number = 0) {
  const auto found = std::ranges::find_if(state.constants, [&](const Constant& constant) {
    return constant.name == static_cast<Letter>(name) && constant.number == number;
  });
  return static_cast<Symbol>(found - state.constants.begin());
}

inline Index variable_named(const State& state, char name) {
  const auto found = std::ranges::find(state.variables, std::string(1, name), &Variable::name);
  return static_cast<Index>(found - state.variables.begin());
}

// From text such as "Xaa=bY".
inline State state_of(std::string_view text) {
  State state{.equations = {{}}};
  Side* side = state.equations[0].sides.data();
  for (const char next : text) {
    if (next == '=') {
      ++side;
    } else if (next < 'a') {
      const Index variable = variable_named(state, next);
      if (variable == state.variables.size()) state.variables.push_back({std::string(1, next)});
      side->push_back(variable_symbol(variable));
    } else {
      const Symbol constant = constant_named(state, next);
      if (constant == std::ssize(state.constants)) state.constants.push_back({Letter(next)});
      side->push_back(constant);
    }
  }
  return state;
}

inline std::string text_of(const State& state, const Side& side) {
  std::string text;
  for (const Symbol symbol : side) {
    if (is_variable(symbol)) {
      text += state.variables[variable_of(symbol)].name;
      continue;
    }
    const Constant& constant = state.constants[symbol];
    text += static_cast<char>(constant.name);
    if (constant.number != 0) text += std::to_string(constant.number);
  }
  return text;
}

// The equation, then X+ for "not empty", a!X for "does not start with a" and X!a for the back.
inline std::string text_of(const State& state) {
  const auto restriction = [&](const Restriction& one) {
    const std::string variable = state.variables[one.variable].name;
    const std::string constant = text_of(state, {one.constant});
    return one.end == End::Front ? constant + "!" + variable : variable + "!" + constant;
  };
  const auto& [left, right] = state.equations[0].sides;
  std::string text = text_of(state, left) + "=" + text_of(state, right);
  for (const Variable& variable : state.variables) {
    if (variable.non_empty) text += " " + variable.name + "+";
  }
  for (const Restriction& one : state.restrictions) text += " " + restriction(one);
  for (const auto& [back, front] : state.clauses) {
    text += " " + restriction(back) + "|" + restriction(front);
  }
  return text;
}

inline std::vector<State> all_of(const std::unique_ptr<Cases>& cases) {
  std::vector<State> states;
  while (std::optional<State> state = cases->next()) states.push_back(std::move(*state));
  return states;
}

}  // namespace bobbin::words::test
