#include "smtlib/script.h"

#include "smtlib/environment.h"
#include "smtlib/expression_reader.h"

namespace bobbin {
namespace {

// Runs the commands before the first check, and returns that check's assumptions.
std::vector<Assertion> run_to_first_check(Environment& environment, std::string_view text) {
  ExpressionReader reader{Source(text)};
  std::vector<Assertion> assumptions;
  while (const Expression command = reader.next()) {
    if (environment.execute(command)) continue;
    const std::string_view name = command_name(command);
    if (name == "check-sat-assuming") {
      const Expression list = command.items(2, "(check-sat-assuming (TERM...))")[1];
      for (const Expression item : list.items("(TERM...)")) {
        assumptions.push_back(
            {environment.read_term(item, Sort::Bool), std::string(item.text()), {}});
      }
      break;
    }
    if (name == "check-sat" || name == "exit") break;
    if (command.compact() == "(set-option :parse-transducers true)") {
      environment.dialect().only_transducers = true;
    } else if (name == "reset") {
      environment.reset();
    } else if (!name.starts_with("set-") && !name.starts_with("get-") && name != "echo") {
      Suggestion suggestion(name);
      Environment::suggest_commands(suggestion);
      command.first().fail("unknown command " + cited(name) + suggestion.text());
    }
  }
  return assumptions;
}

}  // namespace

Term Script::find(std::string_view name) const {
  for (const Term symbol : symbols) {
    if (symbol.name() == name) return symbol;
  }
  for (const auto& [defined, term] : definitions) {
    if (defined == name) return term;
  }
  return {};
}

Script read_script(Context& context, std::string_view text, bool legacy_escapes) {
  Environment environment(context, legacy_escapes);
  const std::vector<Assertion> assumptions = run_to_first_check(environment, text);
  Script script;
  for (const auto* assertions : {&environment.assertions(), &assumptions}) {
    for (const Assertion& assertion : *assertions) {
      script.assertions.push_back(assertion.formula);
      script.texts.push_back(assertion.text);
    }
  }
  for (const Identifier& symbol : environment.symbols()) {
    if (symbol.role == Identifier::Role::Declared) {
      script.symbols.push_back(symbol.term);
    } else if (symbol.role == Identifier::Role::Defined && symbol.parameters.empty()) {
      script.definitions.emplace_back(symbol.name, symbol.term);
    }
  }
  return script;
}

Term read_term(Context& context, std::string_view text, const Script& script) {
  Symbols symbols;
  for (const Term symbol : script.symbols) {
    if (symbol.is(Kind::Variable)) symbols.functions.add({.name = symbol.name(), .term = symbol});
  }
  for (const auto& [name, term] : script.definitions) {
    symbols.functions.add({.name = name, .role = Identifier::Role::Defined, .term = term});
  }
  ExpressionReader reader{Source(text)};

  Dialect dialect;
  const Term term = TermReader(context, symbols, dialect).read(reader.first_term());
  reader.expect_end();
  return term;
}

}  // namespace bobbin
