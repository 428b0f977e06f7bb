#include "apps/explore/commands.h"

#include <algorithm>
#include <array>
#include <ostream>
#include <stdexcept>

#include "evaluate/evaluator.h"
#include "smtlib/unicode.h"
#include "term/printer.h"

namespace bobbin::explore {
namespace {

constexpr std::string_view kBlanks = " \t";

void skip_blanks(std::string_view& text) {
  text.remove_prefix(std::min(text.find_first_not_of(kBlanks), text.size()));
}

bool is_finished(std::string_view text) { return text.empty() || text.starts_with(';'); }

// Removes a word or a |quoted symbol|, and the blanks after it.
std::string_view take_word(std::string_view& text) {
  const std::size_t bar = text.starts_with('|') ? text.find('|', 1) : std::string_view::npos;
  const bool is_quoted = bar != std::string_view::npos;
  const std::string_view word =
      is_quoted ? text.substr(1, bar - 1) : text.substr(0, text.find_first_of(kBlanks));
  text.remove_prefix(word.size() + (is_quoted ? 2 : 0));
  skip_blanks(text);
  return word;
}

void require_finished(std::string_view rest) {
  if (!is_finished(rest)) throw std::runtime_error("unexpected " + cited(rest));
}

bool is_negative_numeral(std::string_view word) {
  return word.size() > 1 && word.starts_with('-') &&
         word.find_first_not_of("0123456789", 1) == std::string_view::npos;
}

std::string label(Term variable) { return printable(to_symbol(variable.name())); }

std::string text_of(const Value& value) {
  if (const auto* word = std::get_if<Word>(&value)) return bobbin::quoted(*word);
  if (const auto* integer = std::get_if<Integer>(&value)) return integer->get_str();
  if (const auto* regex = std::get_if<Term>(&value)) return printable(to_string(*regex));
  return std::get<bool>(value) ? "true" : "false";
}

}  // namespace

struct Commands::Row {
  std::string_view name;
  std::string_view usage;
  void (Commands::*run)(std::string_view);  // null ends the session
};

std::span<const Commands::Row> Commands::table() {
  static constexpr std::array<Row, 10> kRows{{
      {"set", "set NAME VALUE  change a variable to \"a string\", an integer, true or false",
       &Commands::set},
      {"show", "show            print every value, then the assertions that fail", &Commands::show},
      {"why", "why NAME        print the definitions that lead to a value", &Commands::why},
      {"pin", "pin NAME        keep a value while others change", &Commands::pin},
      {"unpin", "unpin NAME      let it change again", &Commands::unpin},
      {"solve", "solve           find a witness with the pinned values", &Commands::solve},
      {"next", "next            find a different one", &Commands::next},
      {"undo", "undo            take back the last change", &Commands::undo},
      {"help", "help            print this list", &Commands::help},
      {"quit", "quit            leave, as the end of the input does", nullptr},
  }};
  return kRows;
}

bool Commands::execute(std::string_view line) {
  skip_blanks(line);
  if (is_finished(line)) return true;
  const std::string_view name = take_word(line);
  Suggestion suggestion(name);
  for (const Row& row : table()) {
    if (row.name == name) {
      if (row.run != nullptr) (this->*row.run)(line);
      return row.run != nullptr;
    }
    suggestion.consider(row.name);
  }
  const std::string hint = suggestion.text();
  throw std::runtime_error("unknown command " + cited(name) + (hint.empty() ? "; try help" : hint));
}

void Commands::set(std::string_view arguments) {
  const Term variable = take_variable(arguments);
  const Value value = read_value(arguments, variable);
  const Model before = session_.network().model();
  report(session_.set(variable, value), before,
         "no inputs give " + label(variable) + " = " + text_of(value), variable);
}

void Commands::show(std::string_view arguments) {
  require_finished(arguments);
  for (const Term variable : session_.network().system().variables) {
    output_ << binding(variable) << '\n';
  }
  print_failures();
}

void Commands::why(std::string_view arguments) {
  const Network& network = session_.network();
  for (const Term variable : network.upstream(Terms{only_variable(arguments)})) {
    const UpdateRule* rule = network.rule(variable);
    output_ << binding(variable) << "  ; "
            << (rule != nullptr ? printable(to_string(rule->body)) : "input")
            << (session_.pins().contains(variable) ? ", pinned\n" : "\n");
  }
}

void Commands::pin(std::string_view arguments) {
  session_.set_pinned(only_variable(arguments), true);
}

void Commands::unpin(std::string_view arguments) {
  session_.set_pinned(only_variable(arguments), false);
}

void Commands::solve(std::string_view arguments) {
  require_finished(arguments);
  const Model before = session_.network().model();
  report(session_.solve(), before, "there is no witness");
}

void Commands::next(std::string_view arguments) {
  require_finished(arguments);
  const Model before = session_.network().model();
  report(session_.next(), before, "there is no other witness");
}

void Commands::undo(std::string_view arguments) {
  require_finished(arguments);
  const Model before = session_.network().model();
  const std::set<Term> old_pins = session_.pins();
  if (!session_.undo()) output_ << "nothing to undo\n";
  for (const Term variable : session_.network().system().variables) {
    if (session_.pins().contains(variable) == old_pins.contains(variable)) continue;
    output_ << label(variable) << (old_pins.contains(variable) ? " is unpinned\n" : " is pinned\n");
  }
  print_changes(before);
}

void Commands::help(std::string_view /*arguments*/) {
  for (const Row& row : table()) output_ << row.usage << '\n';
}

Term Commands::take_variable(std::string_view& arguments) const {
  if (is_finished(arguments)) throw std::runtime_error("expected the name of a variable");
  const std::string_view name = take_word(arguments);
  Suggestion suggestion(name);
  for (const Term variable : session_.network().system().variables) {
    if (variable.name() == name) return variable;
    suggestion.consider(variable.name());
  }
  throw std::runtime_error("no variable is named " + cited(name) + suggestion.text());
}

Term Commands::only_variable(std::string_view arguments) const {
  const Term variable = take_variable(arguments);
  require_finished(arguments);
  return variable;
}

// Any term will do. Its variables stand for their current values.
Value Commands::read_value(std::string_view text, Term variable) const {
  if (is_finished(text)) throw std::runtime_error("expected a value for " + label(variable));
  std::string_view rest = text;
  const std::string_view word = take_word(rest);
  const Term term = is_negative_numeral(word) && is_finished(rest)
                        ? context_.terms.integer(Integer(std::string(word), 10))
                        : read_term(context_, text, script_);
  if (term.sort() != variable.sort()) {
    throw std::runtime_error(label(variable) + " has sort " +
                             std::string(name_of(variable.sort())) + ", not " +
                             std::string(name_of(term.sort())));
  }
  return evaluate(context_, session_.network().model(), term);
}

std::string Commands::binding(Term variable) const {
  return label(variable) + " = " + text_of(session_.network().value(variable));
}

// `edited` is the variable that was set, if any.
void Commands::report(const Outcome& outcome, const Model& before, const std::string& impossible,
                      Term edited) {
  if (std::holds_alternative<Sat>(outcome)) {
    if (!edited) output_ << "sat\n";
    print_changes(before, edited);
    print_failures();
    return;
  }
  if (const auto* unknown = std::get_if<Unknown>(&outcome)) {
    output_ << "unknown: " << printable(unknown->reason);
  } else {
    std::string pins;
    for (const Term pin : session_.pins()) {
      if (pin != edited) pins += (pins.empty() ? " with " : ", ") + label(pin);
    }
    output_ << "unsat: " << impossible << pins << (pins.empty() ? "" : " pinned");
  }
  output_ << "; the values are unchanged\n";
}

void Commands::print_changes(const Model& before, Term always) {
  for (const Term variable : session_.network().system().variables) {
    if (variable == always || before.variables.at(variable) != session_.network().value(variable)) {
      output_ << binding(variable) << '\n';
    }
  }
}

void Commands::print_failures() {
  Evaluation evaluation(context_, session_.network().model());
  for (const Condition& condition : session_.network().system().conditions) {
    try {
      if (std::get<bool>(evaluation(condition.formula))) continue;
      output_ << "fails: ";
    } catch (const GaveUp&) {
      output_ << "undecided: ";
    }
    output_ << printable(condition.text) << '\n';
  }
}

}  // namespace bobbin::explore
