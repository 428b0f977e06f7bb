// Runs SMT-LIB commands, one at a time, and tells a listener what to say.
#pragma once

#include <span>
#include <string>
#include <string_view>

#include "smtlib/checker.h"
#include "smtlib/environment.h"
#include "smtlib/script_options.h"
#include "smtlib/source.h"

namespace bobbin {

class Interpreter;

// No text ends in a line break.
class Listener {
 public:
  virtual ~Listener() = default;

  virtual void reply(std::string_view text) = 0;
  // Warnings and hints that the script has not sent elsewhere.
  virtual void diagnostic(std::string_view text) = 0;
  // Comes just before each check-sat's work, and checked() just after it.
  virtual void checking(Interpreter& /*interpreter*/) {}
  // Whether the script may send its diagnostics to a file.
  virtual bool allows_files() const { return true; }
  // By default, these two reply as the standard says.
  virtual void checked(Interpreter& interpreter, const Outcome& outcome);
  virtual void failed(const InputError& error, std::string_view file);
};

class Interpreter {
 public:
  enum class OnError : std::uint8_t {
    Stop,      // so that a dropped assertion never yields a verdict
    Continue,  // with the state as it was before the command
    Throw,     // the InputError, of which the listener hears nothing
  };

  Interpreter(Listener& listener, Options options, bool legacy_escapes = false);

  // Runs commands up to `exit` or the end, and says whether the input was free of errors. A
  // question with no answer, such as get-model after `unsat`, gets an error reply but is none.
  bool run(Source source, std::string_view file, OnError on_error);

  const Outcome& check(std::vector<Assertion> assumptions = {});
  // Starts the limits anew, before a term is read.
  void start_reading();
  // Sends a line to the script's diagnostic channel.
  void diagnose(std::string_view text);
  // Those that hold where the script sets none.
  void set_options(Options options);

  const Options& options() const { return options_; }
  Context& context() { return context_; }
  Environment& environment() { return environment_; }
  Checker& checker() { return checker_; }
  bool has_checked() const { return has_checked_; }
  // What (set-info :status ...) last claimed, or empty. It has no part in any answer.
  const std::string& claimed_status() const { return claimed_status_; }

 private:
  struct Command;
  static std::span<const Command> commands();

  void execute(Expression command);
  [[noreturn]] static void fail_unknown(Expression command);
  void apply_options();
  void succeed();
  void show_warnings();

  void answer(std::vector<Assertion> assumptions);
  void check_sat(Expression command);
  void check_sat_using(Expression command);
  void check_sat_assuming(Expression command);
  void set_logic(Expression command);
  void set_info(Expression command);
  void set_option(Expression command);
  void reset(Expression command);
  void exit(Expression command);

  // In queries.cc.
  void echo(Expression command);
  void eval(Expression command);
  void get_objectives(Expression command);
  void get_assertions(Expression command);
  void get_assignment(Expression command);
  void get_info(Expression command);
  void get_model(Expression command);
  void get_option(Expression command);
  void get_proof(Expression command);
  void get_unsat_assumptions(Expression command);
  void get_unsat_core(Expression command);
  void get_value(Expression command);

  Listener& listener_;
  Options options_;
  ScriptOptions script_options_;
  Context context_;
  Environment environment_;
  Checker checker_;
  std::string file_;
  std::string claimed_status_;
  OnError on_error_ = OnError::Stop;
  bool exited_ = false;
  bool has_checked_ = false;
};

// A count, seconds to the microsecond, or a note as it is.
std::string statistic_text(const Statistics::Entry& entry);

}  // namespace bobbin
