#include "apps/solve/verdict_json.h"

#include <algorithm>

#include "smtlib/model_text.h"
#include "smtlib/unicode.h"

namespace bobbin {
namespace {

// For what JSON has no exact form: a regex, a function, or a word with a surrogate.
std::string smtlib_json(std::string_view text) {
  return JsonObject().add_string("smtlib", text).text();
}

std::string value_json(const Value& value) {
  if (const auto* number = std::get_if<Integer>(&value)) return number->get_str();
  if (std::holds_alternative<bool>(value)) return value_text(value);
  const auto* word = std::get_if<Word>(&value);
  if (word == nullptr || std::ranges::any_of(*word, is_surrogate)) {
    return smtlib_json(value_text(value));
  }
  std::string text;
  for (const Letter letter : *word) append_utf8(text, letter);
  return json_string(text);
}

std::string symbol_json(const Identifier& symbol, const Model& model) {
  if (!symbol.parameters.empty()) return smtlib_json(definition_text(symbol, model));
  const auto found = model.variables.find(symbol.term);
  if (found != model.variables.end()) return value_json(found->second);
  const std::string text = default_text(symbol.term.sort(), model);
  return symbol.term.sort() == Sort::Regex || !is_core(symbol.term.sort()) ? smtlib_json(text)
                                                                           : text;
}

std::string model_json(const Environment& environment, const Model& model) {
  JsonObject object;
  for (const Identifier& symbol : environment.symbols()) {
    if (symbol.role == Identifier::Role::Declared)
      object.add(symbol.name, symbol_json(symbol, model));
  }
  return object.text();
}

std::string statistics_json(const Statistics& statistics) {
  JsonObject object;
  for (const auto& [name, entry] : statistics.entries()) {
    const std::string text = statistic_text(entry);
    object.add(name, std::holds_alternative<std::string>(entry) ? json_string(text) : text);
  }
  return object.text();
}

}  // namespace

void add_verdict(JsonObject& object, Interpreter& interpreter, const Outcome& outcome) {
  const auto* sat = std::get_if<Sat>(&outcome);
  const auto* unknown = std::get_if<Unknown>(&outcome);
  object.add_string("answer", answer_of(outcome))
      .add("model", sat != nullptr ? model_json(interpreter.environment(), sat->model) : "null")
      .add("reason", unknown != nullptr ? json_string(unknown->reason) : "null")
      .add("stats", statistics_json(interpreter.context().statistics));
}

void add_stages(JsonObject& object, const Stages& stages) {
  JsonObject values;
  for (const auto& [symbol, value] : stages) values.add(symbol->name, value_json(value));
  object.add("stages", values.text());
}

void add_failure(JsonObject& object, std::string_view answer, std::string_view reason) {
  object.add_string("answer", answer).add("model", "null").add_string("reason", reason);
  object.add("stats", "{}");
}

void add_error(JsonObject& object, const InputError& error) {
  object.add_string("error", error.what())
      .add("line", std::to_string(error.position().line))
      .add("column", std::to_string(error.position().column));
}

}  // namespace bobbin
