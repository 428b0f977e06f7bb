#include "smtlib/environment.h"

#include <algorithm>
#include <array>
#include <limits>

#include "smtlib/datatypes.h"
#include "smtlib/pattern_operators.h"
#include "smtlib/register_transducer.h"
#include "smtlib/transducer/definition.h"
#include "term/printer.h"

namespace bobbin {
namespace {

// Forgets the symbols that were added during its lifetime, unless told to keep them.
class Provisional {
 public:
  explicit Provisional(Symbols& symbols)
      : symbols_(symbols), size_(symbols.functions.size()), sorts_(symbols.sorts.size()) {}
  ~Provisional() {
    symbols_.functions.truncate(size_);
    symbols_.sorts.truncate(sorts_);
  }
  Provisional(const Provisional&) = delete;
  Provisional& operator=(const Provisional&) = delete;

  void keep() {
    size_ = symbols_.functions.size();
    sorts_ = symbols_.sorts.size();
  }

 private:
  Symbols& symbols_;
  std::size_t size_;
  std::size_t sorts_;
};

std::uint64_t read_levels(Expression command) {
  const Expression count = command.first().next();
  if (count && count.next()) command.expected("at most one numeral");
  return count ? count.number() : 1;
}

// The labels on the whole of a well-formed term.
std::vector<std::string> own_labels(Expression term) {
  std::vector<std::string> names;
  for (; term.first() && term.first().is("!"); term = term.first().next()) {
    for (Expression key = term.first().next().next(); key; key = key.next()) {
      if (key.is(":named")) names.emplace_back(key.next().symbol());
    }
  }
  return names;
}

}  // namespace

struct Environment::Command {
  std::string_view name;
  void (Environment::*run)(Expression);
};

std::span<const Environment::Command> Environment::commands() {
  static constexpr auto kCommands = std::to_array<Command>({
      {"assert", &Environment::assert_formula},
      {"declare-fun", &Environment::declare_fun},
      {"declare-const", &Environment::declare_const},
      {"define-fun", &Environment::define_fun},
      {"define-const", &Environment::define_const},
      {"define-fun-rec", &Environment::define_fun_rec},
      {"define-funs-rec", &Environment::define_funs_rec},
      {"define-transducer", &Environment::define_transducer},
      {"declare-sort", &Environment::declare_sort},
      {"declare-datatype", &Environment::declare_datatype},
      {"declare-datatypes", &Environment::declare_datatype},
      {"minimize", &Environment::add_objective},
      {"maximize", &Environment::add_objective},
      {"assert-soft", &Environment::add_objective},
      {"define-sort", &Environment::define_sort},
      {"push", &Environment::push},
      {"pop", &Environment::pop},
      {"reset-assertions", &Environment::reset_assertions},
  });
  return kCommands;
}

Environment::Environment(Context& context, bool legacy_escapes)
    : context_(context),
      terms_(context.terms),
      dialect_{.legacy_escapes = legacy_escapes},
      reader_(context, symbols_, dialect_) {}

bool Environment::execute(Expression command) {
  const std::span<const Command> all = commands();
  const auto found = std::ranges::find(all, command_name(command), &Command::name);
  if (found == all.end()) return false;
  Provisional additions(symbols_);
  (this->*found->run)(command);
  additions.keep();
  return true;
}

void Environment::suggest_commands(Suggestion& suggestion) {
  for (const Command& command : commands()) suggestion.consider(command.name);
}

Term Environment::read_term(Expression term) {
  const Provisional labels(symbols_);
  return without_order(context_, reader_.read(term), term);
}

Term Environment::read_term(Expression term, Sort sort) {
  const Provisional labels(symbols_);
  return reader_.read(term, sort);
}

void Environment::reset() {
  global_declarations_ = false;
  return_to({});
  levels_.clear();
  depth_ = 0;
}

Terms Environment::formulas() const {
  Terms all;
  all.reserve(assertions_.size());
  for (const Assertion& assertion : assertions_) all.push_back(assertion.formula);
  return all;
}

Terms Environment::release_terms() {
  Terms held = reader_.release_terms();
  for (const Identifier& symbol : symbols()) {
    if (symbol.term) held.push_back(symbol.term);
    if (symbol.foreign && symbol.foreign->recursion)
      held.push_back(symbol.foreign->recursion->body);
  }
  for (const Objectives::Entry& entry : objectives_.entries)
    held.insert(held.end(), {entry.shown, entry.cost});
  return held;
}

void Environment::declare_const(Expression command) {
  const std::vector<Expression> parts = command.items(3, "(declare-const NAME SORT)");
  declare(parts[1], {}, parts[2]);
}

void Environment::declare_fun(Expression command) {
  const std::vector<Expression> parts = command.items(4, "(declare-fun NAME (SORT...) SORT)");
  std::vector<Sort> parameters;
  for (const Expression sort : parts[2].items("(SORT...)")) {
    parameters.push_back(symbols_.read_sort(sort));
  }
  declare(parts[1], std::move(parameters), parts[3]);
}

void Environment::declare(Expression name, std::vector<Sort> parameters, Expression result) {
  Identifier symbol{.name = symbols_.read_new_name(name), .parameters = std::move(parameters)};
  const Sort sort = symbols_.read_sort(result);
  symbol.term = symbol.parameters.empty() ? terms_.variable(sort, symbol.name)
                                          : terms_.function(sort, symbol.name);
  symbols_.functions.add(std::move(symbol));
}

void Environment::define_const(Expression command) {
  const std::vector<Expression> parts = command.items(4, "(define-const NAME SORT TERM)");
  define(parts[1], {}, parts[2], parts[3]);
}

void Environment::define_fun(Expression command) {
  const std::vector<Expression> parts =
      command.items(5, "(define-fun NAME ((NAME SORT)...) SORT TERM)");
  define(parts[1], symbols_.read_sorted_names(parts[2]), parts[3], parts[4]);
}

void Environment::define(Expression name, std::span<const SortedName> parameters, Expression result,
                         Expression body) {
  Identifier symbol{.role = Identifier::Role::Defined, .formals = reader_.formals(parameters)};
  for (const SortedName& parameter : parameters) symbol.parameters.push_back(parameter.sort);
  symbol.term = reader_.read(body, symbols_.read_sort(result), parameters);
  symbol.name = symbols_.read_new_name(name);  // last, since a label in the body may have taken it
  symbols_.functions.add(std::move(symbol));
}

void Environment::define_fun_rec(Expression command) {
  const std::vector<Expression> parts =
      command.items(5, "(define-fun-rec NAME ((NAME SORT)...) SORT TERM)");
  const RecursiveFunction function{parts[1], parts[2], parts[3], parts[4]};
  define_recursive({&function, 1});
}

void Environment::define_funs_rec(Expression command) {
  const std::vector<Expression> parts =
      command.items(3, "(define-funs-rec (SIGNATURE...) (TERM...))");
  const std::vector<Expression> signatures = parts[1].items("(SIGNATURE...)");
  if (signatures.empty()) parts[1].expected("(SIGNATURE...)");
  const std::vector<Expression> bodies =
      parts[2].items(signatures.size(), "a list of " + counted(signatures.size(), "term"));
  std::vector<RecursiveFunction> functions;
  for (std::size_t i = 0; i < signatures.size(); ++i) {
    const std::vector<Expression> head = signatures[i].items(3, "(NAME ((NAME SORT)...) SORT)");
    functions.push_back({head[0], head[1], head[2], bodies[i]});
  }
  define_recursive(functions);
}

void Environment::define_transducer(Expression command) {
  const std::shared_ptr<const StringFunction> function =
      read_register_transducer(context_, reader_, command);
  const Terms input = reader_.formals(std::array{SortedName{"input", Sort::String}});
  symbols_.functions.add({symbols_.read_new_name(command.first().next()),
                          Identifier::Role::Defined,
                          {Sort::String},
                          terms_.transduce(function, input[0]),
                          input});
}

// What has the form of a transducer is one, since the core decides those without unfolding them.
void Environment::define_recursive(std::span<const RecursiveFunction> functions) {
  try {
    Provisional additions(symbols_);
    define_transducers(functions, terms_, symbols_, reader_);
    return additions.keep();
  } catch (const InputError&) {
    if (dialect_.only_transducers) throw;
  }
  std::vector<Foreign> calls;
  for (const RecursiveFunction& function : functions) {
    const std::vector<SortedName> parameters = symbols_.read_sorted_names(function.parameters);
    Identifier symbol{symbols_.read_new_name(function.name), Identifier::Role::Foreign};
    for (const SortedName& parameter : parameters) symbol.parameters.push_back(parameter.sort);
    symbol.foreign = calls.emplace_back(
        Foreign{Foreign::Op::Call, symbols_.read_sort(function.result), to_symbol(symbol.name), 0,
                0, std::make_shared<Recursion>(Recursion{reader_.formals(parameters)})});
    symbols_.functions.add(std::move(symbol));
  }
  for (std::size_t i = 0; i < functions.size(); ++i) {
    const Term body = reader_.read(functions[i].body, calls[i].sort,
                                   symbols_.read_sorted_names(functions[i].parameters));
    calls[i].recursion->body = without_order(context_, body, functions[i].body);
  }
}

void Environment::declare_sort(Expression command) {
  const std::vector<Expression> parts = command.items("(declare-sort NAME ARITY)");
  if (parts.size() != 2 && parts.size() != 3) command.expected("(declare-sort NAME ARITY)");
  symbols_.declare_sort(Sort::Family::Declared, parts[1],
                        parts.size() == 3 ? parts[2].number() : 0);
}

void Environment::declare_datatype(Expression command) {
  declare_datatypes(context_, symbols_, command);
}

void Environment::add_objective(Expression command) {
  objectives_.add(terms_, reader_, command);
  ++revision_;
}

void Environment::define_sort(Expression command) {
  const std::vector<Expression> parts = command.items(4, "(define-sort NAME (NAME...) SORT)");
  symbols_.define_sort(parts[1], parts[2], parts[3]);
}

void Environment::assert_formula(Expression command) {
  const Expression term = command.items(2, "(assert TERM)")[1];
  const Term formula = reader_.read(term, Sort::Bool);
  assertions_.push_back({formula, std::string(term.text()), own_labels(term)});
  ++revision_;
}

void Environment::push(Expression command) {
  const std::uint64_t count = read_levels(command);
  if (count > std::numeric_limits<std::uint64_t>::max() - depth_) command.fail("too many levels");
  if (count == 0) return;
  levels_.push_back({assertions_.size(), symbols_.functions.size(), symbols_.sorts.size(),
                     objectives_.entries.size(), count});
  depth_ += count;
}

void Environment::pop(Expression command) {
  std::uint64_t count = read_levels(command);
  if (count > depth_) {
    command.fail("cannot pop " + counted(count, "level") + " with " + std::to_string(depth_) +
                 " pushed");
  }
  depth_ -= count;
  while (count > 0) {
    Level& level = levels_.back();
    return_to(level);
    const std::uint64_t taken = std::min(count, level.repeats);
    count -= taken;
    level.repeats -= taken;
    if (level.repeats == 0) levels_.pop_back();
  }
}

void Environment::reset_assertions(Expression command) {
  command.items(1, "(reset-assertions)");
  return_to({});
  levels_.clear();
  depth_ = 0;
}

void Environment::return_to(const Level& level) {
  assertions_.resize(level.assertions);
  objectives_.entries.resize(level.objectives);
  ++revision_;
  if (global_declarations_) return;
  symbols_.functions.truncate(level.functions);
  symbols_.sorts.truncate(level.sorts);
}

std::string_view command_name(Expression command) {
  const Expression head = command.first();
  if (!head || !head.is(Syntax::Symbol)) command.expected("a command such as (assert TERM)");
  return head.text();
}

}  // namespace bobbin
