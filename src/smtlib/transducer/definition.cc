#include "smtlib/transducer/definition.h"

#include "smtlib/transducer/lookahead.h"

namespace bobbin {
namespace {

using clauses::Move;
using clauses::Vocabulary;

std::vector<SortedName> read_parameters(const RecursiveFunction& function, const Symbols& symbols) {
  std::vector<SortedName> parameters = symbols.read_sorted_names(function.parameters);
  if (parameters.size() != 2 || parameters[0].sort != Sort::String ||
      parameters[1].sort != Sort::String || symbols.read_sort(function.result) != Sort::Bool) {
    function.name.fail(cited(function.name.symbol()) +
                       " is not a transducer: a recursive function must take two Strings, the "
                       "input and the output, and return Bool");
  }
  return parameters;
}

// Letters are their codes, so their sort is Int.
Vocabulary declare_vocabulary(TermStore& terms, Symbols& symbols) {
  const auto declare = [&](std::initializer_list<const char*> names, Sort parameter, Sort result) {
    const Term function = terms.function(result, *names.begin());
    for (const char* name : names) {
      if (symbols.functions.find(name) != nullptr) continue;
      symbols.functions.add({.name = name, .parameters = {parameter}, .term = function});
    }
    return function;
  };
  return {.head = declare({"str.head", "str.head_code"}, Sort::String, Sort::Int),
          .tail = declare({"str.tail"}, Sort::String, Sort::String),
          .identity = declare({"char.code", "char.from-int"}, Sort::Int, Sort::Int)};
}

std::vector<Expression> clauses_of(Expression body) {
  if (!body.first() || !body.first().is("or")) return {body};
  std::vector<Expression> items = body.items("a term");
  items.erase(items.begin());
  return items;
}

std::vector<Move> read_moves(const RecursiveFunction& function, const Symbols& symbols,
                             TermReader& reader, Vocabulary& vocabulary) {
  const std::vector<SortedName> parameters = read_parameters(function, symbols);
  std::ranges::copy(reader.formals(parameters), vocabulary.words.begin());
  std::vector<Move> moves;
  for (const Expression clause : clauses_of(function.body)) {
    try {
      const Term term = reader.read(clause, Sort::Bool, parameters);
      std::ranges::copy(moves_of(term, vocabulary), std::back_inserter(moves));
    } catch (const clauses::Unsupported& fault) {
      clause.fail("this clause of " + cited(function.name.symbol()) +
                  " is not a transducer's: " + fault.what());
    }
  }
  return moves;
}

// A group has a function for each state and few are ever applied, so each is built on first use.
Identifier::MakeRelation on_demand(std::shared_ptr<const Relation> group, std::uint32_t start,
                                   std::string name) {
  return [group = std::move(group), start, name = std::move(name),
          made = std::shared_ptr<Relation>()]() mutable {
    if (!made) {
      made = std::make_shared<Relation>(clauses::reachable_part(*group, start));
      made->name = name;
    }
    return made;
  };
}

}  // namespace

void define_transducers(std::span<const RecursiveFunction> functions, TermStore& terms,
                        Symbols& symbols, TermReader& reader) {
  const std::size_t outer_size = symbols.functions.size();
  const std::vector<Sort> two_words(2, Sort::String);
  Vocabulary vocabulary = declare_vocabulary(terms, symbols);
  std::uint32_t number = clauses::kAnything;
  for (const RecursiveFunction& function : functions) {
    read_parameters(function, symbols);
    const std::string name = symbols.read_new_name(function.name);
    const Term symbol = terms.function(Sort::Bool, name);
    symbols.functions.add({.name = name, .parameters = two_words, .term = symbol});
    vocabulary.functions[symbol] = ++number;
  }
  std::vector<std::vector<Move>> moves(1);
  for (const RecursiveFunction& function : functions) {
    moves.push_back(read_moves(function, symbols, reader, vocabulary));
  }
  std::shared_ptr<const Relation> group;
  try {
    group = std::make_shared<Relation>(resolve_lookahead(std::move(moves)));
  } catch (const clauses::Unsupported& fault) {
    functions[0].name.fail(std::string("this transducer is too large: ") + fault.what());
  }
  symbols.functions.truncate(outer_size);
  for (const auto& [symbol, start] : vocabulary.functions) {
    symbols.functions.add({.name = symbol.name(),
                           .role = Identifier::Role::Transducer,
                           .parameters = two_words,
                           .relation = on_demand(group, start, symbol.name())});
  }
}

}  // namespace bobbin
