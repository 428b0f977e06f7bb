#include "smtlib/symbols.h"

#include <algorithm>
#include <array>
#include <set>

#include "smtlib/unicode.h"

namespace bobbin {

std::string Symbols::read_new_name(Expression name) const {
  // Other operators may be redeclared: which of them exist differs from solver to solver.
  constexpr auto kCore = std::to_array<std::string_view>(
      {"true", "false", "not", "and", "or", "xor", "=>", "=", "distinct", "ite"});
  const std::string_view symbol = name.symbol();
  if (functions.find(symbol) != nullptr) name.fail(cited(symbol) + " is already declared");
  if (std::ranges::find(kCore, symbol) != kCore.end()) name.fail(cited(symbol) + " is built in");
  if (name.text()[0] == '|' && printable(symbol, U"\t\r\n") != symbol) {
    name.fail("the name " + cited(symbol) + " has a control character or is not UTF-8");
  }
  return std::string(symbol);
}

std::vector<SortedName> Symbols::read_sorted_names(Expression list) const {
  std::vector<SortedName> names;
  std::set<std::string_view> seen;
  for (const Expression item : list.items("((NAME SORT)...)")) {
    const std::vector<Expression> parts = item.items(2, "(NAME SORT)");
    names.push_back({parts[0].symbol(), read_sort(parts[1])});
    if (!seen.insert(names.back().name).second) {
      parts[0].fail(cited(names.back().name) + " is bound twice");
    }
  }
  return names;
}

}  // namespace bobbin
