#include "smtlib/symbols.h"

#include <algorithm>
#include <array>
#include <optional>
#include <set>

#include "smtlib/unicode.h"

namespace bobbin {
namespace {

constexpr std::array kSorts{Sort::Bool, Sort::Int, Sort::String, Sort::Regex};

std::optional<Sort> builtin_sort(Expression sort) {
  if (!sort.is(Syntax::Symbol)) {
    // Z3 and its clients spell RegLan this way.
    const bool regex =
        sort.first() && sort.first().is("RegEx") && sort.compact() == "(RegEx String)";
    return regex ? std::optional(Sort::Regex) : std::nullopt;
  }
  for (const Sort candidate : kSorts) {
    if (sort.symbol() == name_of(candidate)) return candidate;
  }
  return std::nullopt;
}

[[noreturn]] void fail_unknown_sort(const Symbols& symbols, Expression sort) {
  Suggestion suggestion(sort.text());
  for (const Sort candidate : kSorts) suggestion.consider(name_of(candidate));
  for (const SortAlias& alias : symbols.sorts.entries()) suggestion.consider(alias.name);
  const std::string hint = suggestion.text();
  sort.fail("unknown sort " + cited(sort.compact()) +
            (hint.empty() ? "; the sorts are Bool, Int, String and RegLan" : hint));
}

// No sort is built from others, so an alias either ignores its arguments or is one of them.
SortAlias::Meaning resolve(const Symbols& symbols, Expression sort,
                           const std::vector<std::string_view>& parameters) {
  for (;;) {
    if (sort.is(Syntax::Symbol)) {
      const auto parameter = std::ranges::find(parameters, sort.symbol());
      if (parameter != parameters.end()) {
        return static_cast<std::size_t>(parameter - parameters.begin());
      }
    }
    if (const std::optional<Sort> builtin = builtin_sort(sort)) return *builtin;
    const std::vector<Expression> parts = sort.first() ? sort.items("a sort") : std::vector{sort};
    const SortAlias* alias =
        parts[0].is(Syntax::Symbol) ? symbols.sorts.find(parts[0].symbol()) : nullptr;
    if (alias == nullptr) fail_unknown_sort(symbols, sort);
    if (parts.size() != alias->parameters + 1) {
      sort.fail("sort " + cited(alias->name) + " takes " + counted(alias->parameters, "argument"));
    }
    if (std::holds_alternative<Sort>(alias->meaning)) return alias->meaning;
    sort = parts[std::get<std::size_t>(alias->meaning) + 1];
  }
}

}  // namespace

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

Sort Symbols::read_sort(Expression sort) const { return std::get<Sort>(resolve(*this, sort, {})); }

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

void Symbols::define_sort(Expression name, Expression parameters, Expression body) {
  if (sorts.find(name.symbol()) != nullptr || builtin_sort(name)) {
    name.fail("sort " + cited(name.symbol()) + " is already defined");
  }
  std::vector<std::string_view> names;
  for (const Expression item : parameters.items("(NAME...)")) names.push_back(item.symbol());
  sorts.add({std::string(name.symbol()), names.size(), resolve(*this, body, names)});
}

}  // namespace bobbin
