#include "apps/stepper/reader.h"

#include <algorithm>
#include <map>

#include "apps/stepper/printer.h"
#include "procedures/equations/branch.h"
#include "recompression/normal_form.h"
#include "smtlib/script.h"

namespace bobbin::recompress {
namespace {

using words::End;
using words::Index;
using words::LengthSum;
using words::State;
using words::Symbol;

using Name = std::pair<Letter, std::uint32_t>;

Name read_name(Item item) {
  constexpr std::string_view kForm = "a constant such as ('A' 0)";
  if (item.is_list() && (item.size() != 2 || item[0].is_list())) item.expected(kForm);
  const Word name = (item.is_list() ? item[0] : item).name();
  const bool bare = !item.is_list() && !item.is_quoted();
  constexpr std::size_t kMostDigits = 9;
  if (name.size() > (bare ? 1 + kMostDigits : 1)) item.expected(kForm);
  std::uint32_t number = 0;
  for (const Letter digit : name.substr(1)) {
    if (digit < '0' || digit > '9') item.expected(kForm);
    number = (10 * number) + (digit - '0');
  }
  return {name[0], item.is_list() ? item[1].number() : number};
}

std::vector<Item> from(const std::vector<Item>& items, std::ptrdiff_t first) {
  return {items.begin() + first, items.end()};
}

class StateReader {
 public:
  State read(std::vector<Item> parts) {
    if (parts.size() == 1 && !parts[0].starts_with("AreEqual")) parts = parts[0].list(kState);
    if (parts.empty()) throw InputError({}, "expected " + std::string(kState));
    if (!parts[0].starts_with("AreEqual")) parts[0].expected(kState);
    if (parts.size() > 3) parts[3].fail("a state ends after its conditions");
    if (parts.size() > 2) read_conditions(parts[2].list("a list of conditions"));
    const std::vector<Item> sides = parts[0].list(3, "(AreEqual (LEFT) (RIGHT))");
    state_.equations.push_back({{side(sides[1]), side(sides[2])}});
    if (parts.size() > 1) {
      for (const Item item : parts[1].list("a list of constraints")) read_constraint(item);
    }
    return std::move(state_);
  }

 private:
  static constexpr std::string_view kState =
      "((AreEqual (LEFT) (RIGHT)) (CONSTRAINTS) (CONDITIONS))";

  Symbol add(Name name, words::Condition condition) {
    const auto [entry, added] = constants_.try_emplace(name, state_.constants.size());
    if (added) state_.constants.push_back({name.first, name.second, std::move(condition)});
    return entry->second;
  }

  Symbol constant(Item item) { return add(read_name(item), {}); }

  Index variable(Item item) {
    if (!item.starts_with("Var") || item.size() != 2) item.expected("a variable such as (Var 'X')");
    const auto [entry, added] = variables_.try_emplace(item[1].name(), state_.variables.size());
    if (added) state_.variables.push_back({.name = utf8(entry->first)});
    return entry->second;
  }

  words::Side side(Item list) {
    words::Side symbols;
    for (const Item item : list.list("a side in parentheses")) {
      symbols.push_back(item.starts_with("Var") ? words::variable_symbol(variable(item))
                                                : constant(item));
    }
    return symbols;
  }

  // Conditions come in any order, but each constant is made after those that it is made of.
  void read_conditions(const std::vector<Item>& conditions) {
    std::map<Name, Item> waiting;
    for (const Item item : conditions) {
      if (item.size() < 3 || item.size() > 4 || !item[1].is("is") || item[2].size() == 0 ||
          item[item.size() - 1].size() == 0) {
        item.expected("(CONSTANT is BLOCK) or (CONSTANT is BLOCK BLOCK)");
      }
      if (!waiting.emplace(read_name(item[0]), item).second) {
        item.fail("this constant already has a condition");
      }
    }
    while (!waiting.empty()) {
      const std::size_t before = waiting.size();
      for (const Item item : conditions) {
        const auto waits = [&](Item block) { return waiting.contains(read_name(block[0])); };
        if (!waiting.contains(read_name(item[0])) || waits(item[2]) ||
            waits(item[item.size() - 1])) {
          continue;
        }
        add(read_name(item[0]), condition(item));
        waiting.erase(read_name(item[0]));
      }
      if (waiting.size() == before) waiting.begin()->second.fail("the conditions form a cycle");
    }
  }

  words::Condition condition(Item item) {
    std::vector<words::Block> blocks;
    for (const Item block : from(item.list(""), 2)) {
      blocks.push_back(
          {constant(block[0]), read_exponent(state_, indices_, from(block.list(""), 1))});
      if (blocks.back().exponent.is_zero()) block.fail("this block is empty");
    }
    if (blocks.size() == 1) return blocks[0];
    if (blocks[0].exponent != LengthSum::number(1) || blocks[1].exponent != LengthSum::number(1)) {
      item.fail("both exponents of a pair must be (const 1)");
    }
    return words::Pair{blocks[0].base, blocks[1].base};
  }

  words::Restriction restriction(Item item) {
    if (!item.starts_with("not") || item.size() < 4 ||
        !(item[2].is("starts") || item[2].is("ends")) ||
        (item.size() > 4 && !item[4].is("except"))) {
      item.expected("(not CONSTANT starts VARIABLE) or (not CONSTANT ends VARIABLE)");
    }
    const End end = item[2].is("starts") ? End::Front : End::Back;
    words::Restriction result{variable(item[3]), constant(item[1]), end, {}};
    for (std::size_t i = 5; i < item.size(); ++i) {
      result.except.push_back(constant(item[i]));
      const words::Side chain = boundary(state_, result.except.back(), end);
      if (chain.empty() || chain[0] != result.constant) {
        item[i].fail("an exception must have the restricted constant at that end");
      }
    }
    return result;
  }

  void read_constraint(Item item) {
    if (!item.starts_with("OR") || item.size() < 2 || item.size() > 3) {
      item.expected("(OR RESTRICTION) or (OR RESTRICTION RESTRICTION)");
    }
    if (item.size() == 3) {
      words::Clause clause{restriction(item[1]), restriction(item[2])};
      if (clause[0].end == clause[1].end) item.fail("a clause has one 'ends' and one 'starts'");
      if (clause[0].end == End::Front) std::swap(clause[0], clause[1]);
      state_.clauses.push_back(std::move(clause));
    } else if (item[1].starts_with("not") && item[1].size() == 3 && item[1][1].is("empty")) {
      const Index subject = variable(item[1][2]);
      state_.variables[subject].non_empty = true;
    } else {
      state_.restrictions.push_back(restriction(item[1]));
    }
  }

  State state_;
  std::map<Name, Symbol> constants_;
  std::map<Word, Index> variables_;
  std::vector<Index> indices_;
};

State read_script_state(Context& context, std::string_view text, bool legacy_escapes) {
  const Script script = read_script(context, text, legacy_escapes);
  const words::Problem problem = words::read_problem(context, script.assertions);
  const auto unsuitable = [] {
    return InputError({},
                      "the script must assert one equation of variables and literals, and at "
                      "most that some variables are not \"\"");
  };
  if (!problem.exact || problem.system.equations.size() != 1 || !problem.system.lengths.empty() ||
      !problem.memberships.empty()) {
    throw unsuitable();
  }
  State state = initial_state(problem);
  for (Index i = 0; i < problem.size(); ++i) state.variables[i].name = problem.variables[i].name();
  for (const words::Equation& disequation : problem.disequations) {
    const std::vector<Index> variables = words::variables_in({disequation});
    if (disequation.size() != 1 || variables.empty()) throw unsuitable();
    state.variables[variables[0]].non_empty = true;
  }
  return state;
}

}  // namespace

State read_state(Context& context, std::string_view text, bool legacy_escapes) {
  if (text.starts_with("\xEF\xBB\xBF")) text.remove_prefix(3);
  const std::size_t first_word = text.find_first_not_of("( \t\r\n");
  const std::string_view start = text.substr(std::min(first_word, text.size()));
  State state = start.starts_with("AreEqual") || start.starts_with("/*")
                    ? StateReader().read(Items(text).top())
                    : read_script_state(context, text, legacy_escapes);
  normalise(state);
  return state;
}

Symbol read_constant(const State& state, Item item) {
  const Name name = read_name(item);
  const auto found = std::ranges::find(state.constants, name, [](const words::Constant& constant) {
    return Name{constant.name, constant.number};
  });
  if (found == state.constants.end())
    item.fail(std::string(item.text()) + " is not in the equation");
  return static_cast<Symbol>(found - state.constants.begin());
}

Index read_index(const State& state, Item item) {
  for (const Index index : live_indices(state)) {
    if (item.is(state.indices[index])) return index;
  }
  item.fail("no condition has the index " + cited(item.text()));
}

LengthSum read_exponent(State& state, std::vector<Index>& indices, const std::vector<Item>& items) {
  LengthSum exponent;
  for (const Item item : items) {
    const std::vector<Item> parts = item.list(2, "(INDEX NUMBER) or (const NUMBER)");
    if (parts[0].is_list() || parts[0].is_quoted()) parts[0].expected("an index such as i1");
    if (parts[0].is("const")) {
      exponent.add(LengthSum::number(parts[1].number()));
      continue;
    }
    const std::string name = utf8(parts[0].name());
    auto index =
        std::ranges::find(indices, name, [&](Index known) { return state.indices[known]; });
    if (index == indices.end()) {
      index = indices.insert(index, static_cast<Index>(state.indices.size()));
      state.indices.push_back(name);
    }
    exponent.add_term(*index, parts[1].number());
  }
  return exponent;
}

}  // namespace bobbin::recompress
