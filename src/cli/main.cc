// The command line. CLI11 is slow to compile, so this is the only file that includes it.

#include <CLI/CLI.hpp>
#include <charconv>
#include <cmath>
#include <cstdio>

#include "apps/batch/batch.h"
#include "apps/explore/explore.h"
#include "apps/solve/solve.h"
#include "apps/stepper/recompress.h"
#include "base/limits.h"
#include "bobbin/version.h"
#include "cli/peer_flags.h"
#include "engine/check.h"
#include "smtlib/unicode.h"

namespace bobbin {
namespace {

constexpr const char* kExamples = R"(Examples:
  bobbin --model query.smt2             answer, with a witness after each sat
  bobbin --timeout 5 --json query.smt2  one JSON object for each check-sat
  echo '(declare-const x String) (assert (= (str.rev x) "ba")) (check-sat)' | bobbin --model

Exit status: 0 if the script ran, whatever the answers; 1 after an error in the
input; 2 for a wrong command line.)";

// CLI11 alone would take "nan" for seconds, wrap "-1" round, and read "010" as octal.
template <class Number>
void add_number(CLI::App& app, const std::string& flag, const std::string& unit, Number& target,
                Number largest, const std::string& description) {
  const auto store = [flag, largest, &target](const std::string& text) {
    const char* end = text.data() + text.size();
    const auto [stop, failure] = std::from_chars(text.data(), end, target);
    if (failure == std::errc() && stop == end && text[0] != '-' && target <= largest) return;
    throw CLI::ValidationError(
        flag, "'" + text + "' is not a " + (std::is_integral_v<Number> ? "whole " : "") +
                  "number from 0 to " + std::to_string(static_cast<std::uint64_t>(largest)));
  };
  app.add_option_function<std::string>(flag, store, description)->type_name(unit);
}

void add_solving_flags(CLI::App& app, Options& options) {
  add_number(app, "--timeout", "SECONDS", options.timeout_seconds, 1e9,
             "Answer unknown when a check has taken this long");
  add_number(app, "--memory", "MIB", options.memory_mib, std::uint64_t{1'000'000'000},
             "Answer unknown when this much memory is in use");
  add_number(app, "--seed", "N", options.seed, UINT64_MAX, "Seed the search; the default is 0");
  app.add_flag("--shortest", options.shortest,
               "Find a witness whose strings have the least total length");
  const auto set_limits = [&options](const std::vector<std::string>& settings) {
    try {
      for (const std::string& setting : settings) set_limit(options, setting);
    } catch (const std::invalid_argument& error) {
      throw CLI::ValidationError("--limit", error.what());
    }
  };
  app.add_option_function<std::vector<std::string>>(
         "--limit", set_limits, "Set a limit that steers the search; the names may change")
      ->allow_extra_args(false)
      ->type_name("NAME=N");
  const auto choose = [&options](const std::string& name) {
    options.strategy = name == "compose" ? Strategy::Compose : Strategy::Auto;
  };
  app.add_option_function<std::string>("--strategy", choose,
                                       "compose builds one transducer for the whole system")
      ->check(CLI::IsMember({"auto", "compose"}).description(""))
      ->type_name("auto|compose");
  const std::vector<std::string_view> views = procedure_names();
  const std::vector<std::string> names(views.begin(), views.end());
  // Earlier releases had these procedures, and scripts may still name them.
  std::vector<std::string> accepted{"lengths", "length-lemmas"};
  accepted.insert(accepted.end(), names.begin(), names.end());
  app.add_option("--disable", options.disabled,
                 "Turn a procedure off: " + CLI::detail::join(names, ", "))
      ->check(CLI::IsMember(accepted).description(""))
      ->allow_extra_args(false)
      ->delimiter(',')
      ->type_name("NAME");
}

void add_legacy_flag(CLI::App& app, bool& legacy_escapes) {
  app.add_flag("--legacy-escapes", legacy_escapes,
               R"(Read \n and \x41 as one letter, as before SMT-LIB 2.6)");
}

void add_script_flags(CLI::App& app, SolveOptions& options) {
  app.add_option("FILE", options.file, "An SMT-LIB script; none or - reads standard input")
      ->type_name("");
  app.add_flag("--model", options.model, "Print the witness after each sat");
  app.add_flag("--stages", options.stages, "Print it with the value of each defined constant");
  add_solving_flags(app, options.solving);
  add_legacy_flag(app, options.legacy_escapes);
  app.add_flag("--stats", options.stats, "Print each stage's sizes and times on standard error");
  app.add_flag("--json", options.json, "Print one JSON object for each check-sat");
  app.add_option("--dump-presburger", options.solving.dump_presburger,
                 "Write the arithmetic that was solved as a script")
      ->type_name("FILE");
  app.add_option("--dump-dot", options.solving.dump_dot,
                 "Write the transducers and automata for Graphviz")
      ->type_name("DIR");
}

const CLI::App* add_explore(CLI::App& parent, SolveOptions& options) {
  CLI::App& app = *parent.add_subcommand("explore", "Edit a witness and watch everything follow");
  app.footer("Commands come from standard input; 'help' lists them.");
  app.add_option("FILE", options.file, "An SMT-LIB script")->required()->type_name("");
  add_solving_flags(app, options.solving);
  add_legacy_flag(app, options.legacy_escapes);
  return &app;
}

const CLI::App* add_recompress(CLI::App& parent, SolveOptions& options) {
  CLI::App& app = *parent.add_subcommand("recompress", "Take Jeż's steps on one word equation");
  app.footer("Commands come from standard input; 'help' lists them.");
  app.add_option("FILE", options.file, "A state as an S-expression, or an SMT-LIB script")
      ->required()
      ->type_name("");
  add_number(app, "--timeout", "SECONDS", options.solving.timeout_seconds, 1e9,
             "Stop a command that has taken this long");
  add_legacy_flag(app, options.legacy_escapes);
  app.add_option("--dump-dot", options.solving.dump_dot, "Write the tree explored for Graphviz")
      ->type_name("DIR");
  return &app;
}

// The flags that it shares with a single script may come before or after the word `batch`.
void add_batch(CLI::App& app, SolveOptions& shared, BatchOptions& options) {
  CLI::App& batch = *app.add_subcommand("batch", "Solve many files, on all cores");
  batch.footer(
      "The limits hold for each file. Exit status: 1 if a file has an error or an\n"
      "answer contradicts its :status.");
  batch.add_option("PATH", options.paths, "Files, and folders to search for *.smt2")
      ->required()
      ->type_name("");
  add_number(batch, "-j,--jobs", "N", options.jobs, 4096U,
             "Solve this many at once; the default is one for each core");
  batch.add_option("--results", options.results, "Append JSON here, and skip the files it has")
      ->type_name("FILE");
  batch.add_flag("--json", shared.json, "Print one JSON object for each file");
  add_solving_flags(batch, shared.solving);
  add_legacy_flag(batch, shared.legacy_escapes);
  for (const char* name :
       {"FILE", "--model", "--stages", "--stats", "--dump-presburger", "--dump-dot"}) {
    batch.excludes(app.get_option(name));
  }
}

int run(int argc, char** argv) {
  CLI::App app("bobbin decides string constraints written in SMT-LIB.", "bobbin");
  app.footer(kExamples);
  app.set_version_flag("--version", "bobbin " + std::string(version()));
  app.add_flag_callback(
      "--limits",
      [] {
        for (const Limit& row : limit_table())
          std::cout << row.name << '=' << row.standard << "  " << row.purpose << '\n';
        throw CLI::Success();
      },
      "List the names for --limit and exit");
  app.require_subcommand(0, 1);
  app.failure_message([](const CLI::App* /*app*/, const CLI::Error& error) {
    return "bobbin: " + printable(error.what()) + "\nRun 'bobbin --help' for the flags.\n";
  });
  SolveOptions solve;
  add_script_flags(app, solve);
  app.add_flag("--print-success", solve.solving.print_success)->group("");  // cvc5's
  const CLI::App* exploring = add_explore(app, solve);
  const CLI::App* recompressing = add_recompress(app, solve);
  BatchOptions batch;
  add_batch(app, solve, batch);

  try {
    std::vector<std::string> arguments = without_peer_flags({argv + 1, argv + argc});
    std::ranges::reverse(arguments);
    app.parse(arguments);
  } catch (const CLI::ParseError& error) {
    return app.exit(error) == 0 ? EXIT_SUCCESS : kExitUsageError;
  }
  if (exploring->parsed()) return explore::run(solve);
  if (recompressing->parsed()) return recompress::run(solve);
  if (app.got_subcommand("batch")) return run_batch(batch, solve);
  solve_and_exit(solve);
}

}  // namespace
}  // namespace bobbin

int main(int argc, char** argv) {
  try {
    return bobbin::run(argc, argv);
  } catch (const std::exception& failure) {
    std::fprintf(stderr, "bobbin: %s\n", bobbin::printable(failure.what()).c_str());
    return EXIT_FAILURE;
  }
}
