#include "smtlib/datatypes.h"

#include <algorithm>

#include "evaluate/foreign_values.h"
#include "smtlib/foreign_operators.h"
#include "term/printer.h"

namespace bobbin {
namespace {

using Op = Foreign::Op;
using Bindings = std::vector<std::optional<Sort>>;

constexpr std::string_view kConstructor = "(CONSTRUCTOR (SELECTOR SORT)...)";

struct Declaration {
  Expression name;
  std::vector<std::string_view> parameters;
  std::vector<Expression> constructors;
  Sort sort;
};

std::vector<std::string_view> read_names(Expression list) {
  std::vector<std::string_view> names;
  for (const Expression item : list.items("(NAME...)")) names.push_back(item.symbol());
  return names;
}

// (CONSTRUCTOR...) or (par (NAME...) (CONSTRUCTOR...))
Declaration read_declaration(Expression name, Expression body) {
  if (!body.first() || !body.first().is("par")) return {name, {}, body.items("(CONSTRUCTOR...)")};
  const std::vector<Expression> parts = body.items(3, "(par (NAME...) (CONSTRUCTOR...))");
  return {name, read_names(parts[1]), parts[2].items("(CONSTRUCTOR...)")};
}

std::vector<Declaration> read_declarations(Expression command) {
  if (command.first().is("declare-datatype")) {
    const std::vector<Expression> parts =
        command.items(3, "(declare-datatype NAME (CONSTRUCTOR...))");
    return {read_declaration(parts[1], parts[2])};
  }
  const std::vector<Expression> parts =
      command.items(3, "(declare-datatypes ((NAME ARITY)...) (DATATYPE...))");
  const std::vector<Expression> heads = parts[1].items("((NAME ARITY)...)");
  const bool is_standard = !heads.empty() && heads[0].is(Syntax::List);
  const std::vector<Expression> bodies =
      is_standard ? parts[2].items(heads.size(), "one datatype for each name")
                  : parts[2].items("(DATATYPE...)");
  std::vector<Declaration> declarations;
  for (std::size_t i = 0; i < bodies.size(); ++i) {
    if (is_standard) {
      declarations.push_back(read_declaration(heads[i].items(2, "(NAME ARITY)")[0], bodies[i]));
      continue;
    }
    // Before SMT-LIB 2.6, the parameters came first and each name stood with its constructors.
    if (!bodies[i].first()) bodies[i].expected("(NAME CONSTRUCTOR...)");
    const std::vector<Expression> items = bodies[i].items("(NAME CONSTRUCTOR...)");
    declarations.push_back({items[0], read_names(parts[1]), {items.begin() + 1, items.end()}});
  }
  return declarations;
}

Constructor add_constructor(Symbols& symbols, const Declaration& declaration,
                            std::uint32_t number) {
  const Expression written = declaration.constructors[number];
  const std::vector<Expression> parts =
      written.is(Syntax::List) ? written.items(kConstructor) : std::vector{written};
  if (parts.empty()) written.expected(kConstructor);
  const auto add = [&](std::string name, std::vector<Sort> parameters, Foreign op) {
    symbols.functions.add({.name = std::move(name),
                           .role = Identifier::Role::Foreign,
                           .parameters = std::move(parameters),
                           .foreign = std::move(op)});
  };
  Constructor constructor{to_symbol(parts[0].symbol())};
  std::vector<Sort> sorts;
  for (const Expression field : std::span(parts).subspan(1)) {
    const std::vector<Expression> pair = field.items(2, "(SELECTOR SORT)");
    const Sort sort = sorts.emplace_back(symbols.read_sort(pair[1], declaration.parameters));
    if (sort == Sort::Regex) pair[1].fail("a regex cannot be stored");
    const std::string& name =
        constructor.fields.emplace_back(to_symbol(pair[0].symbol()), sort).first;
    add(symbols.read_new_name(pair[0]), {declaration.sort},
        {Op::Field, sort, name, number, static_cast<std::uint32_t>(sorts.size() - 1)});
  }
  add(symbols.read_new_name(parts[0]), sorts,
      {Op::Construct, declaration.sort, constructor.name, number});
  return constructor;
}

// Binds the parameters in `form` so that it becomes `sort`, as far as the two have one shape.
void bind(Sort form, Sort sort, Bindings& bindings) {  // NOLINT(misc-no-recursion): sorts are short
  if (form.is(Sort::Family::Parameter)) {
    bindings.resize(std::max<std::size_t>(bindings.size(), form.width() + 1));
    if (!bindings[form.width()]) bindings[form.width()] = sort;
  }
  if (form.is(Sort::Family::Sequence) && sort == Sort::String) bind(form[0], Sort::Char, bindings);
  for (std::size_t i = 0; i < std::min(form.arguments().size(), sort.arguments().size()); ++i)
    bind(form[i], sort[i], bindings);
}

}  // namespace

void declare_datatypes(Context& context, Symbols& symbols, Expression command) {
  std::vector<Declaration> declarations = read_declarations(command);
  for (Declaration& each : declarations)
    each.sort = symbols.declare_sort(Sort::Family::Datatype, each.name, each.parameters.size());
  for (const Declaration& each : declarations) {
    std::vector<Constructor> constructors;
    while (constructors.size() < each.constructors.size())
      constructors.push_back(add_constructor(symbols, each, constructors.size()));
    context.datatypes.declare(std::string(each.sort.name()), std::move(constructors));
  }
  for (const Declaration& each : declarations) {
    try {
      first_value(context, each.sort);
    } catch (const GaveUp& failure) {
      each.name.fail(failure.what());
    }
  }
}

Term apply_foreign_symbol(const Identifier& symbol, const Application& application,
                          std::optional<Sort> ascribed) {
  Foreign op = symbol.foreign.value_or(Foreign{});
  Bindings bindings(
      op.op == Op::Call
          ? 0
          : (op.op == Op::Construct ? op.sort : symbol.parameters[0]).arguments().size());
  if (ascribed) bind(op.sort, *ascribed, bindings);
  for (std::size_t i = 0; i < symbol.parameters.size(); ++i)
    bind(symbol.parameters[i], application.arguments[i].sort(), bindings);
  std::vector<Sort> sorts;
  for (const std::optional<Sort>& binding : bindings) {
    if (!binding)
      application.whole.fail("the sort of " + cited(symbol.name) +
                             " is open here; write (as NAME SORT)");
    sorts.push_back(*binding);
  }
  Terms arguments;
  for (const Sort parameter : symbol.parameters)
    arguments.push_back(coerced(application, arguments.size(), parameter.instance(sorts)));
  op.sort = op.sort.instance(sorts);
  if (!is_supported(op.sort))
    application.whole.fail("the sort " + std::string(name_of(op.sort)) + " is not supported");
  if (op.op == Op::Construct) op = Constructor{op.name}.op(op.sort, op.first);
  return application.context.terms.foreign(op, arguments);
}

Term update_field(const Symbols& symbols, Expression selector, const Application& application) {
  application.require_count(2, 2);
  Context& context = application.context;
  const Term subject = application.arguments[0];
  const Identifier* symbol = symbols.functions.find(selector.symbol());
  if (symbol == nullptr || !symbol->foreign || symbol->foreign->op != Op::Field)
    selector.expected("a selector");
  if (!subject.sort().is(Sort::Family::Datatype) ||
      subject.sort().name() != symbol->parameters[0].name())
    application.argument(0).expected("a value of the selector's datatype");
  const std::uint32_t number = symbol->foreign->first;
  const Constructor constructor = context.datatypes.constructors(subject.sort())[number];
  Terms fields;
  for (std::uint32_t i = 0; i < constructor.fields.size(); ++i) {
    fields.push_back(i == symbol->foreign->second
                         ? coerced(application, 1, constructor.fields[i].second)
                         : field_term(context, subject, number, i));
  }
  const Foreign construct = constructor.op(subject.sort(), number);
  return context.terms.ite(test_term(context.terms, construct, subject),
                           context.terms.foreign(construct, fields), subject);
}

Term test_term(TermStore& terms, const Foreign& constructor, Term subject) {
  return terms.foreign({Op::Test, Sort::Bool, "(_ is " + constructor.name + ")", constructor.first},
                       {&subject, 1});
}

Term field_term(Context& context, Term subject, std::uint32_t constructor, std::uint32_t index) {
  const auto [name, sort] =
      context.datatypes.constructors(subject.sort())[constructor].fields[index];
  return context.terms.foreign({Op::Field, sort, name, constructor, index}, {&subject, 1});
}

}  // namespace bobbin
