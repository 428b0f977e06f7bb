// The interpreter's commands that change nothing.

#include <algorithm>

#include "bobbin/version.h"
#include "smtlib/expression_reader.h"
#include "smtlib/interpreter.h"
#include "smtlib/model_text.h"
#include "smtlib/unicode.h"
#include "term/printer.h"

namespace bobbin {
namespace {

std::string list_of(const std::vector<std::string>& items, std::string_view separator = " ") {
  std::string text = "(";
  for (const std::string& item : items) text.append(text.size() == 1 ? "" : separator).append(item);
  return text + ")";
}

// A literal that the user wrote may hold control characters, which their escapes equal.
std::string shown(std::string_view text) { return printable(text, U"\t\n"); }

std::string reason_text(const std::string& reason) {
  const bool is_limit = reason == "timeout" || reason == "memout" || reason == "interrupted";
  return is_limit ? reason : quoted_text(printable(reason));
}

std::string statistics_text(const Statistics& statistics) {
  std::vector<std::string> attributes;
  for (const auto& [name, entry] : statistics.entries()) {
    std::string keyword = name;
    std::ranges::replace_if(keyword, std::not_fn(is_symbol_character), '-');
    const std::string text = printable(statistic_text(entry));
    const bool is_note = std::holds_alternative<std::string>(entry);
    attributes.push_back(":" + keyword + " " + (is_note ? quoted_text(text) : text));
  }
  return list_of(attributes);
}

std::string_view read_keyword(Expression command, std::string_view form) {
  const Expression keyword = command.items(2, form)[1];
  if (!keyword.is(Syntax::Keyword)) command.expected(form);
  return keyword.text();
}

}  // namespace

std::string statistic_text(const Statistics::Entry& entry) {
  if (const auto* count = std::get_if<std::int64_t>(&entry)) return std::to_string(*count);
  if (const auto* seconds = std::get_if<double>(&entry)) return std::to_string(*seconds);
  return std::get<std::string>(entry);
}

void Interpreter::echo(Expression command) {
  listener_.reply(shown(quoted_text(read_text(command.items(2, "(echo STRING)")[1]))));
}

// Every model is complete, so the attributes that Z3 takes after the term change nothing.
void Interpreter::eval(Expression command) {
  const Expression term = command.first().next();
  if (!term) command.expected("(eval TERM)");
  listener_.reply(value_text(checker_.value_of(environment_.read_term(term))));
}

void Interpreter::get_objectives(Expression command) {
  command.items(1, "(get-objectives)");
  checker_.model();
  if (!checker_.why_not_best().empty())
    throw Unavailable("the optimum is not known: " + checker_.why_not_best());
  std::string text = "(objectives\n";
  for (const Objectives::Entry& entry : environment_.objectives().merged(context_.terms)) {
    text += " (" + shown(entry.name) + " " + value_text(checker_.value_of(entry.shown)) + ")\n";
  }
  listener_.reply(text + ")");
}

void Interpreter::get_assertions(Expression command) {
  command.items(1, "(get-assertions)");
  std::vector<std::string> texts;
  for (const Assertion& assertion : environment_.assertions()) {
    texts.push_back(shown(ExpressionReader(Source(assertion.text)).next().compact()));
  }
  listener_.reply(list_of(texts, "\n "));
}

void Interpreter::get_assignment(Expression command) {
  command.items(1, "(get-assignment)");
  checker_.model();
  std::vector<std::string> pairs;
  for (const Identifier& symbol : environment_.symbols()) {
    if (symbol.role != Identifier::Role::Label || symbol.term.sort() != Sort::Bool) continue;
    pairs.push_back(list_of({to_symbol(symbol.name), value_text(checker_.value_of(symbol.term))}));
  }
  listener_.reply(list_of(pairs));
}

void Interpreter::get_info(Expression command) {
  const std::string keyword(read_keyword(command, "(get-info :KEYWORD)"));
  const auto reply = [&](const std::string& value) { listener_.reply(list_of({keyword, value})); };
  if (keyword == ":name") return reply(quoted_text("bobbin"));
  if (keyword == ":version") return reply(quoted_text(version()));
  if (keyword == ":authors") return reply(quoted_text("the bobbin project"));
  if (keyword == ":error-behavior") {
    return reply(on_error_ == OnError::Continue ? "continued-execution" : "immediate-exit");
  }
  if (keyword == ":assertion-stack-levels") return reply(std::to_string(environment_.depth()));
  if (keyword == ":rlimit") return reply(std::to_string(context_.budget.steps()));
  if (keyword == ":reason-unknown") return reply(reason_text(checker_.reason_unknown()));
  if (keyword == ":all-statistics") return listener_.reply(statistics_text(context_.statistics));
  listener_.reply("unsupported");
}

void Interpreter::get_model(Expression command) {
  command.items(1, "(get-model)");
  listener_.reply(model_text(environment_.symbols(), checker_.model()));
}

void Interpreter::get_option(Expression command) {
  const std::string_view keyword = read_keyword(command, "(get-option :KEYWORD)");
  listener_.reply(shown(script_options_.get(keyword, context_.options).value_or("unsupported")));
}

void Interpreter::get_proof(Expression command) {
  command.items(1, "(get-proof)");
  listener_.reply("unsupported");
}

void Interpreter::get_unsat_assumptions(Expression command) {
  command.items(1, "(get-unsat-assumptions)");
  listener_.reply(shown(list_of(checker_.unsat_assumptions())));
}

void Interpreter::get_unsat_core(Expression command) {
  command.items(1, "(get-unsat-core)");
  std::vector<std::string> names = checker_.unsat_core();
  for (std::string& name : names) name = to_symbol(name);
  listener_.reply(list_of(names));
}

void Interpreter::get_value(Expression command) {
  const Expression list = command.items(2, "(get-value (TERM...))")[1];
  if (!list.first()) list.expected("(TERM...)");
  std::vector<std::string> pairs;
  for (const Expression item : list.items("(TERM...)")) {
    const Value value = checker_.value_of(environment_.read_term(item));
    pairs.push_back("(" + shown(item.compact()) + " " + value_text(value) + ")");
  }
  listener_.reply(list_of(pairs));
}

}  // namespace bobbin
