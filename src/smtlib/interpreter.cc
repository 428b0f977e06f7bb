#include "smtlib/interpreter.h"

#include <algorithm>
#include <array>
#include <cstdio>
#include <cstdlib>

#include "smtlib/expression_reader.h"
#include "smtlib/unicode.h"

namespace bobbin {
namespace {

bool append_line(const std::string& path, std::string_view text) {
  std::FILE* file = std::fopen(path.c_str(), "ae");
  if (file == nullptr) return false;
  const std::string line = std::string(text) + "\n";
  const bool written = std::fwrite(line.data(), 1, line.size(), file) == line.size();
  return std::fclose(file) == 0 && written;
}

}  // namespace

void Listener::checked(Interpreter& /*interpreter*/, const Outcome& outcome) {
  reply(answer_of(outcome));
}

void Listener::failed(const InputError& error, std::string_view file) {
  reply("(error " + quoted_text(error.describe(file)) + ")");
}

struct Interpreter::Command {
  std::string_view name;
  void (Interpreter::*run)(Expression);
};

std::span<const Interpreter::Command> Interpreter::commands() {
  static constexpr auto kCommands = std::to_array<Command>({
      {"check-sat", &Interpreter::check_sat},
      {"check-sat-assuming", &Interpreter::check_sat_assuming},
      {"check-sat-using", &Interpreter::check_sat_using},
      {"eval", &Interpreter::eval},
      {"get-objectives", &Interpreter::get_objectives},
      {"echo", &Interpreter::echo},
      {"exit", &Interpreter::exit},
      {"get-assertions", &Interpreter::get_assertions},
      {"get-assignment", &Interpreter::get_assignment},
      {"get-info", &Interpreter::get_info},
      {"get-model", &Interpreter::get_model},
      {"get-option", &Interpreter::get_option},
      {"get-proof", &Interpreter::get_proof},
      {"get-unsat-assumptions", &Interpreter::get_unsat_assumptions},
      {"get-unsat-core", &Interpreter::get_unsat_core},
      {"get-value", &Interpreter::get_value},
      {"reset", &Interpreter::reset},
      {"set-info", &Interpreter::set_info},
      {"set-logic", &Interpreter::set_logic},
      {"set-option", &Interpreter::set_option},
  });
  return kCommands;
}

Interpreter::Interpreter(Listener& listener, Options options, bool legacy_escapes)
    : listener_(listener),
      environment_(context_, legacy_escapes),
      checker_(context_, environment_) {
  if (options.print_success) script_options_.switch_on(":print-success");
  set_options(std::move(options));
}

void Interpreter::set_options(Options options) {
  options_ = std::move(options);
  apply_options();
}

void Interpreter::apply_options() {
  const Letter last = context_.options.max_letter;
  context_.options = script_options_.applied_to(options_);
  if (context_.options.max_letter != last) checker_.forget();
}

bool Interpreter::run(Source source, std::string_view file, OnError on_error) {
  file_ = file;
  on_error_ = on_error;
  exited_ = false;
  ExpressionReader reader(std::move(source));
  bool clean = true;
  while (!exited_) {
    Expression command;
    try {
      command = reader.next();
      if (!command) break;
      execute(command);
    } catch (const Unavailable& refusal) {
      listener_.failed(InputError(command.position(), refusal.what()), file_);
    } catch (const InputError& error) {
      if (on_error == OnError::Throw) throw;
      listener_.failed(error, file_);
      clean = false;
      if (on_error == OnError::Stop) break;
    }
    show_warnings();
  }
  return clean;
}

void Interpreter::execute(Expression command) {
  const AlphabetScope alphabet(context_.options.max_letter);
  try {
    if (command_name(command) != "check-sat") start_reading();
    if (environment_.execute(command)) return succeed();
    const std::span<const Command> all = commands();
    const auto found = std::ranges::find(all, command_name(command), &Command::name);
    if (found == all.end()) fail_unknown(command);
    (this->*found->run)(command);
  } catch (const Stopped& stop) {
    checker_.end_work();
    command.fail(std::string("reading this command was stopped: ") + stop.what());
  }
}

// Only what may cost more than the length of its text polls the budget, and a little of that is
// free.
void Interpreter::start_reading() {
  constexpr Steps kFreeSteps = 500'000;
  context_.budget.start(context_.options.timeout_seconds, context_.options.memory_mib, kFreeSteps);
  if (checker_.interrupt_pending()) context_.budget.interrupt();
}

void Interpreter::fail_unknown(Expression command) {
  const std::string_view name = command_name(command);
  Suggestion suggestion(name);
  Environment::suggest_commands(suggestion);
  for (const Command& known : commands()) suggestion.consider(known.name);
  command.first().fail("unknown command " + cited(name) + suggestion.text());
}

void Interpreter::succeed() {
  if (script_options_.is_on(":print-success")) listener_.reply("success");
}

void Interpreter::diagnose(std::string_view text) {
  const std::string line = printable(text);
  const std::string& channel = script_options_.diagnostic_channel();
  if (channel == "stdout") {
    // A client that asks for `success` takes each line for a reply, even a comment.
    if (!script_options_.is_on(":print-success")) return listener_.reply("; " + line);
  } else if (channel != "stderr" && listener_.allows_files() && append_line(channel, line)) {
    return;
  }
  listener_.diagnostic(line);
}

void Interpreter::show_warnings() {
  Dialect& dialect = environment_.dialect();
  if (dialect.dated && dialect.first_old_escape && !dialect.has_warned(Dialect::Trap::OldEscape)) {
    const auto& [position, text] = *dialect.first_old_escape;
    dialect.warn(
        Dialect::Trap::OldEscape, position,
        cited(text) + " is " + counted(text.size(), "letter") +
            " in SMT-LIB 2.6, but this script looks older; --legacy-escapes reads it as one");
  }
  for (const auto& [position, text] : std::exchange(dialect.warnings, {}))
    diagnose(position.in(file_) + ": warning: " + text);
}

const Outcome& Interpreter::check(std::vector<Assertion> assumptions) {
  has_checked_ = true;
  return checker_.check(std::move(assumptions));
}

void Interpreter::answer(std::vector<Assertion> assumptions) {
  listener_.checking(*this);
  const Outcome& outcome = check(std::move(assumptions));
  listener_.checked(*this, outcome);
  if (!checker_.why_not_best().empty())
    diagnose(std::string("bobbin: the witness may not be the ") +
             (environment_.objectives().entries.empty() ? "shortest: " : "best: ") +
             checker_.why_not_best());
  claimed_status_.clear();
}

void Interpreter::check_sat(Expression command) {
  command.items(1, "(check-sat)");
  answer({});
}

// A tactic says how to solve, and not what.
void Interpreter::check_sat_using(Expression command) {
  if (!command.first().next()) command.expected("(check-sat-using TACTIC)");
  answer({});
}

void Interpreter::check_sat_assuming(Expression command) {
  std::vector<Assertion> assumptions;
  const Expression list = command.items(2, "(check-sat-assuming (TERM...))")[1];
  for (const Expression item : list.items("(TERM...)")) {
    assumptions.push_back({environment_.read_term(item, Sort::Bool), item.compact()});
  }
  answer(std::move(assumptions));
}

// Every operator is there in every logic.
void Interpreter::set_logic(Expression command) {
  command.items(2, "(set-logic NAME)")[1].symbol();
  succeed();
}

void Interpreter::set_info(Expression command) {
  const Expression key = command.first().next();
  if (!key || !key.is(Syntax::Keyword)) command.expected("(set-info :KEYWORD VALUE)");
  const Expression value = key.next();
  if (value && key.is(":status")) claimed_status_ = value.text();
  if (value && key.is(":smt-lib-version") && (value.is(Syntax::Decimal) || value.is("2"))) {
    environment_.dialect().dated |= value.text() < "2.6";
  }
  succeed();
}

void Interpreter::set_option(Expression command) {
  const std::vector<Expression> parts = command.items(3, "(set-option :KEYWORD VALUE)");
  if (!parts[1].is(Syntax::Keyword)) parts[1].expected("a keyword such as :print-success");
  const bool has_terms = !environment_.symbols().empty() || !environment_.assertions().empty();
  if (parts[1].is(":max-code-point") && has_terms) {
    parts[1].fail(":max-code-point must come before any declaration or assertion");
  }
  if (!script_options_.set(parts[1].text(), parts[2])) return listener_.reply("unsupported");
  apply_options();
  environment_.dialect().only_transducers = script_options_.is_on(":parse-transducers");
  environment_.set_global_declarations(script_options_.is_on(":global-declarations"));
  succeed();
}

void Interpreter::reset(Expression command) {
  command.items(1, "(reset)");
  succeed();  // while the client's :print-success still holds
  environment_.reset();
  claimed_status_.clear();
  script_options_ = {};
  environment_.dialect().only_transducers = false;
  apply_options();
}

void Interpreter::exit(Expression command) {
  command.items(1, "(exit)");
  succeed();
  exited_ = true;
}

}  // namespace bobbin
