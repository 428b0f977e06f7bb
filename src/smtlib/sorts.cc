// The methods of Symbols that read and declare sorts.

// NOLINTBEGIN(misc-no-recursion): kDeepestSort bounds it
#include <algorithm>
#include <array>

#include "smtlib/symbols.h"
#include "term/printer.h"

namespace bobbin {
namespace {

using Family = Sort::Family;

constexpr int kDeepestSort = 100;
constexpr std::uint64_t kWidestVector = 1U << 16U;
constexpr std::array kSimpleSorts{Sort::Bool,  Sort::Int,  Sort::String,
                                  Sort::Regex, Sort::Real, Sort::Char};
constexpr auto kUnsupported =
    std::to_array<std::string_view>({"Float16", "Float32", "Float64", "Float128", "RoundingMode",
                                     "Set", "Bag", "Tuple", "UnitTuple", "Relation", "->"});

[[noreturn]] void fail_unknown_sort(const Symbols& symbols, Expression sort) {
  Suggestion suggestion(sort.text());
  for (const Sort candidate : kSimpleSorts) suggestion.consider(name_of(candidate));
  for (const SortAlias& alias : symbols.sorts.entries()) suggestion.consider(alias.name);
  sort.fail("unknown sort " + cited(sort.compact()) + suggestion.text());
}

Sort indexed_sort(const Symbols& symbols, Expression sort) {
  const std::vector<Expression> parts = sort.items("a sort");
  if (parts.size() == 3 && parts[1].is("BitVec")) return read_width(parts[2]);
  if (parts.size() < 2 || (!parts[1].is("FloatingPoint") && !parts[1].is("FiniteField")))
    fail_unknown_sort(symbols, sort);
  return Sort::named(Family::Unsupported, sort.compact());
}

Sort resolve(const Symbols& symbols, Expression sort, std::span<const std::string_view> parameters,
             int depth) {
  if (depth > kDeepestSort) sort.fail("this sort nests too deeply");
  const std::vector<Expression> parts = sort.first() ? sort.items("a sort") : std::vector{sort};
  if (parts[0].is("_")) return indexed_sort(symbols, sort);
  if (!parts[0].is(Syntax::Symbol)) fail_unknown_sort(symbols, sort);
  const std::string_view name = parts[0].symbol();
  std::vector<Sort> arguments;
  for (const Expression part : std::span(parts).subspan(1))
    arguments.push_back(resolve(symbols, part, parameters, depth + 1));
  if (const auto found = std::ranges::find(parameters, name);
      found != parameters.end() && arguments.empty()) {
    return Sort::parameter(found - parameters.begin());
  }
  if (const SortAlias* alias = symbols.sorts.find(name)) {
    // Before SMT-LIB 2.6, a datatype's own fields named it without its parameters.
    if (arguments.empty() && alias->meaning.is(Family::Datatype) &&
        alias->parameters == parameters.size())
      return alias->meaning;
    if (arguments.size() != alias->parameters)
      sort.fail("sort " + cited(alias->name) + " takes " + counted(alias->parameters, "argument"));
    return alias->meaning.instance(arguments);
  }
  const auto* simple = std::ranges::find(kSimpleSorts, name, &Sort::name);
  if (simple != kSimpleSorts.end() && arguments.empty()) return *simple;
  if (name == "RegEx" && arguments == std::vector{Sort::String})
    return Sort::Regex;  // as Z3 spells it
  if (std::ranges::count(arguments, Sort::Regex) != 0) sort.fail("a regex cannot be stored");
  if (name == "Seq" && arguments.size() == 1) return Sort::sequence(arguments[0]);
  if (name == "Array" && arguments.size() == 2) return Sort::named(Family::Array, name, arguments);
  if (std::ranges::count(kUnsupported, name) == 0 && (name != "Array" || arguments.size() < 3))
    fail_unknown_sort(symbols, sort);
  return Sort::named(Family::Unsupported, name, arguments);
}

void add_sort(Symbols& symbols, Expression name, std::size_t parameters, Sort meaning) {
  const auto* core = std::ranges::find(kSimpleSorts, name.symbol(), &Sort::name);
  if (symbols.sorts.find(name.symbol()) != nullptr ||
      (core != kSimpleSorts.end() && is_core(*core))) {
    name.fail("sort " + cited(name.symbol()) + " is already defined");
  }
  symbols.sorts.add({std::string(name.symbol()), parameters, meaning});
}

}  // namespace

Sort read_width(Expression width) {
  if (width.number() == 0 || width.number() > kWidestVector)
    width.expected("a width from 1 to 65536");
  return Sort::bit_vector(width.number());
}

bool is_supported(Sort sort) {
  return !sort.is(Family::Unsupported) && std::ranges::all_of(sort.arguments(), is_supported);
}

Sort Symbols::read_sort(Expression sort, std::span<const std::string_view> parameters) const {
  try {
    return resolve(*this, sort, parameters, 0);
  } catch (const GaveUp& failure) {
    sort.fail(failure.what());
  }
}

void Symbols::define_sort(Expression name, Expression parameters, Expression body) {
  std::vector<std::string_view> names;
  for (const Expression item : parameters.items("(NAME...)")) names.push_back(item.symbol());
  add_sort(*this, name, names.size(), read_sort(body, names));
}

Sort Symbols::declare_sort(Sort::Family family, Expression name, std::uint64_t parameters) {
  if (parameters > kDeepestSort) name.fail("too many parameters");
  std::vector<Sort> arguments;
  while (arguments.size() < parameters) arguments.push_back(Sort::parameter(arguments.size()));
  const Sort sort = Sort::named(family, to_symbol(name.symbol()), arguments);
  add_sort(*this, name, parameters, sort);
  return sort;
}

}  // namespace bobbin
// NOLINTEND(misc-no-recursion)
