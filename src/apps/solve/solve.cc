#include "apps/solve/solve.h"

#include <fcntl.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <ctime>
#include <filesystem>
#include <fstream>
#include <system_error>

#include "apps/solve/backstop.h"
#include "apps/solve/verdict_json.h"
#include "smtlib/interpreter.h"
#include "smtlib/model_text.h"
#include "smtlib/unicode.h"

namespace bobbin {
namespace {

bool write_line(std::FILE* stream, std::string_view text) {
  return std::fwrite(text.data(), 1, text.size(), stream) == text.size() &&
         std::fputc('\n', stream) != EOF && std::fflush(stream) == 0;
}

[[noreturn]] void exit_with_error(const std::string& message) {
  write_line(stderr, "bobbin: " + printable(message));
  std::_Exit(kExitInputError);
}

void print(std::string_view text) {
  if (write_line(stdout, text)) return;
  exit_with_error("cannot write to standard output: " + std::generic_category().message(errno));
}

// A check that dumps nothing must still report a wrong path, and leave no older formula behind.
void prepare_dumps(const SolveOptions& all) {
  const Options& options = all.solving;
  const auto require = [](std::error_code failure, const std::string& path) {
    if (failure) exit_with_error("cannot write " + path + ": " + failure.message());
  };
  if (!options.dump_dot.empty()) {
    std::error_code failure;
    std::filesystem::create_directories(options.dump_dot, failure);
    require(failure, options.dump_dot);
  }
  std::error_code absent;
  if (std::filesystem::equivalent(all.file == "-" ? "/dev/stdin" : all.file,
                                  options.dump_presburger, absent) &&
      std::filesystem::is_regular_file(options.dump_presburger, absent)) {
    exit_with_error("cannot write " + options.dump_presburger + ": it is the script itself");
  }
  if (!options.dump_presburger.empty() && !std::ofstream(options.dump_presburger)) {
    require({errno, std::generic_category()}, options.dump_presburger);
  }
}

std::string unknown_text(std::string_view /*reason*/) { return "unknown"; }

std::string unknown_json(std::string_view reason) {
  JsonObject object;
  add_failure(object, "unknown", reason);
  return object.text();
}

// A value that is too large to compute is left out.
Stages stages_of(Interpreter& interpreter) {
  Stages stages;
  for (const Identifier& symbol : interpreter.environment().symbols()) {
    if (symbol.role != Identifier::Role::Defined || !symbol.parameters.empty() ||
        symbol.term.sort() == Sort::Regex)
      continue;
    try {
      stages.emplace_back(&symbol, interpreter.checker().value_of(symbol.term));
    } catch (const Unavailable& refusal) {
      interpreter.diagnose("bobbin: " + symbol.name + ": " + refusal.what());
    }
  }
  return stages;
}

void explain_unknown(Interpreter& interpreter, const std::string& reason) {
  interpreter.diagnose("bobbin: unknown: " + reason);
  const auto& entries = interpreter.context().statistics.entries();
  if (const auto goal = entries.find("held_up_by"); goal != entries.end())
    interpreter.diagnose("bobbin: held up by " + printable(statistic_text(goal->second)));
}

class Console : public Listener {
 public:
  explicit Console(const SolveOptions& options)
      : options_(options), backstop_(STDOUT_FILENO, options.json ? unknown_json : unknown_text) {}

  void reply(std::string_view text) override { options_.json ? diagnostic(text) : print(text); }
  void diagnostic(std::string_view text) override { write_line(stderr, text); }

  void checking(Interpreter& interpreter) override {
    if (!interpreter.has_checked()) prepare_dumps(options_);
    backstop_.watch(interpreter.context().budget);
  }

  void checked(Interpreter& interpreter, const Outcome& outcome) override {
    if (const char* reason = backstop_.release()) {
      interpreter.checker().overrule(reason);
      if (!options_.json) explain_unknown(interpreter, reason);
    } else if (options_.json) {
      JsonObject object;
      add_verdict(object, interpreter, outcome);
      if (options_.stages && std::holds_alternative<Sat>(outcome))
        add_stages(object, stages_of(interpreter));
      print(object.text());
    } else {
      print_verdict(interpreter, outcome);
    }
    if (!options_.stats) return;
    for (const auto& [name, entry] : interpreter.context().statistics.entries()) {
      interpreter.diagnose(name + " " + statistic_text(entry));
    }
  }

  void failed(const InputError& error, std::string_view file) override {
    if (!options_.json) return Listener::failed(error, file);
    JsonObject object;
    add_error(object, error);
    print(object.add_string("file", file).text());
  }

 private:
  void print_verdict(Interpreter& interpreter, const Outcome& outcome) const {
    print(answer_of(outcome));
    if (const auto* unknown = std::get_if<Unknown>(&outcome)) {
      explain_unknown(interpreter, unknown->reason);
    } else if (const auto* sat = std::get_if<Sat>(&outcome);
               sat != nullptr && (options_.model || options_.stages)) {
      print(model_text(interpreter.environment().symbols(), sat->model,
                       options_.stages ? stages_of(interpreter) : Stages()));
    }
  }

  const SolveOptions& options_;
  cli::Backstop backstop_;
};

// What the signal handler needs.
std::atomic<Checker*> running_checker = nullptr;
std::atomic<bool> waiting_for_input = false;
std::atomic<std::time_t> interrupted_at = 0;

// Ctrl-C stops a check. It ends the program if there is none to stop, or if the last one was not
// heeded. A repeat that comes at once does not count, since a wrapper may forward a copy.
void on_interrupt(int signal) {
  Checker& checker = *running_checker;
  const std::time_t now = std::time(nullptr);
  const bool repeat = now - interrupted_at <= 1;
  if (!checker.interrupt_pending() && !waiting_for_input) {
    interrupted_at = now;
    checker.interrupt();
  } else if (!repeat) {
    std::signal(signal, SIG_DFL);
    std::raise(signal);
  }
}

bool run_script(Interpreter& interpreter, const std::string& file) {
  running_checker = &interpreter.checker();
  if (std::signal(SIGINT, on_interrupt) == SIG_IGN) std::signal(SIGINT, SIG_IGN);
  if (file == "-") {
    return interpreter.run(Source(STDIN_FILENO, &waiting_for_input), "<stdin>",
                           Interpreter::OnError::Continue);
  }
  const int descriptor = open(file.c_str(), O_RDONLY | O_CLOEXEC);
  if (descriptor < 0) throw std::system_error(errno, std::generic_category());
  interpreter.checker().keep_interrupts();
  return interpreter.run(Source(descriptor), file, Interpreter::OnError::Stop);
}

}  // namespace

void solve_and_exit(const SolveOptions& options) {
  Console console(options);
  Interpreter interpreter(console, options.solving, options.legacy_escapes);
  bool clean = false;
  try {
    clean = run_script(interpreter, options.file);
  } catch (const std::ios::failure&) {
    exit_with_error("cannot write a dump: " + std::generic_category().message(errno));
  } catch (const std::system_error& failure) {
    exit_with_error("cannot read " + options.file + ": " + failure.code().message());
  } catch (const std::bad_alloc&) {
    exit_with_error("out of memory");
  }
  if (clean && !interpreter.has_checked()) {
    interpreter.diagnose("bobbin: the script asks nothing; end it with (check-sat)");
  }
  // Unlike a return, this leaves `interpreter` standing.
  std::exit(clean ? EXIT_SUCCESS : kExitInputError);
}

}  // namespace bobbin
