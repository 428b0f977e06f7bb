#include "smtlib/model_text.h"

#include "term/foreign.h"
#include "term/printer.h"

namespace bobbin {
namespace {

std::string parameter_name(std::size_t index) { return "x!" + std::to_string(index); }

std::string condition_text(const std::vector<Value>& arguments) {
  std::string text;
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    text += " (= " + parameter_name(i) + " " + value_text(arguments[i]) + ")";
  }
  return arguments.size() == 1 ? text.substr(1) : "(and" + text + ")";
}

std::string body_text(Term symbol, const Model& model) {
  if (const auto value = model.variables.find(symbol); value != model.variables.end()) {
    return value_text(value->second);
  }
  const auto table = model.functions.find(symbol);
  if (table == model.functions.end()) return default_text(symbol.sort(), model);
  std::string text;
  for (const auto& [arguments, result] : table->second) {
    text += "(ite " + condition_text(arguments) + " " + value_text(result) + " ";
  }
  return text + default_text(symbol.sort(), model) + std::string(table->second.size(), ')');
}

}  // namespace

std::string default_text(Sort sort, const Model& model) {
  if (!is_core(sort)) return to_string(model.first_values.at(sort));
  if (sort == Sort::Bool) return "false";
  if (sort == Sort::Int) return "0";
  return sort == Sort::String ? "\"\"" : "re.none";
}

std::string value_text(const Value& value) {
  if (const auto* truth = std::get_if<bool>(&value)) return *truth ? "true" : "false";
  if (const auto* word = std::get_if<Word>(&value)) return bobbin::quoted(*word);
  if (const auto* regex = std::get_if<Term>(&value)) return to_string(*regex);
  const std::string digits = std::get<Integer>(value).get_str();
  return digits[0] == '-' ? "(- " + digits.substr(1) + ")" : digits;
}

std::string definition_text(const Identifier& symbol, const Model& model) {
  std::string text = "(define-fun " + to_symbol(symbol.name) + " (";
  for (std::size_t i = 0; i < symbol.parameters.size(); ++i) {
    text.append(i == 0 ? "(" : " (").append(parameter_name(i)).append(" ");
    text.append(name_of(symbol.parameters[i])).append(")");
  }
  text.append(") ").append(name_of(symbol.term.sort())).append(" ");
  return text + body_text(symbol.term, model) + ")";
}

std::string model_text(const std::deque<Identifier>& symbols, const Model& model,
                       const Stages& stages) {
  std::string text = "(\n";
  for (const Identifier& symbol : symbols) {
    if (symbol.role == Identifier::Role::Declared)
      text += "  " + definition_text(symbol, model) + "\n";
  }
  for (const auto& [symbol, value] : stages)
    text += "  " + definition_text(*symbol, {{{symbol->term, value}}}) + "\n";
  return text + ")";
}

}  // namespace bobbin
