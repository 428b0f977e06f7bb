#include "apps/explore/explore.h"

#include <iostream>

#include "apps/console/input_file.h"
#include "apps/console/interrupt_guard.h"
#include "apps/console/line_editor.h"
#include "apps/explore/commands.h"
#include "engine/check.h"
#include "smtlib/unicode.h"

namespace bobbin::explore {
namespace {

// Without a witness, the inputs start as "", 0 and false.
Model first_values(Context& context, const Script& script, std::ostream& output) {
  Outcome outcome = check(context, script.assertions);
  restart_budget(context);
  if (auto* sat = std::get_if<Sat>(&outcome)) {
    output << "sat\n";
    return std::move(sat->model);
  }
  const auto* unknown = std::get_if<Unknown>(&outcome);
  output << (unknown != nullptr ? "unknown: " + printable(unknown->reason) : "unsat") << '\n';
  return {};
}

int converse(Context& context, const Script& script, Streams streams) {
  cli::LineEditor editor(streams.input);
  std::optional<cli::InterruptGuard> guard;
  if (editor.interactive()) guard.emplace(context.budget);
  const RuleSystem system = system_of(context, script);
  Explorer session(context, system, first_values(context, script, streams.output));
  Commands commands(context, script, session, streams.output);
  if (editor.interactive()) streams.output << "Type show for the values, help for the commands.\n";
  int status = 0;
  while (streams.output.flush()) {
    const std::optional<std::string> line = editor.read_line("explore> ");
    if (!line) break;
    try {
      restart_budget(context);
      if (!commands.execute(*line)) break;
    } catch (const std::runtime_error& error) {
      streams.output.flush();
      streams.errors << "error: " << printable(error.what()) << '\n';
      if (!editor.interactive()) status = kExitInputError;
    }
  }
  return streams.output ? status : kExitInputError;
}

}  // namespace

int run(const SolveOptions& options) {
  const std::optional<std::string> text = cli::read_or_complain(options.file);
  return text ? run(options, *text, {std::cin, std::cout, std::cerr}) : kExitInputError;
}

int run(const SolveOptions& options, const std::string& text, Streams streams) {
  Context context;
  context.options = options.solving;
  try {
    return converse(context, read_script(context, text, options.legacy_escapes), streams);
  } catch (const InputError& error) {
    streams.errors << "bobbin: " << error.describe(options.file) << '\n';
  } catch (const std::runtime_error& error) {
    streams.errors << "bobbin: cannot compute the values: " << printable(error.what()) << '\n';
  }
  return kExitInputError;
}

}  // namespace bobbin::explore
