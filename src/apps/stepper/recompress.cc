#include "apps/stepper/recompress.h"

#include <iostream>

#include "apps/console/input_file.h"
#include "apps/console/interrupt_guard.h"
#include "apps/console/line_editor.h"
#include "apps/stepper/reader.h"
#include "apps/stepper/session.h"
#include "automata/dot.h"
#include "smtlib/error.h"
#include "smtlib/unicode.h"

namespace bobbin::recompress {
namespace {

// A line, and those after it while a parenthesis is open. At a terminal an empty line, or Ctrl-C,
// gives up on closing it.
std::optional<std::string> read_commands(cli::LineEditor& editor) {
  std::optional<std::string> text = editor.read_line("recompress> ");
  while (text && Items::is_unfinished(*text)) {
    const std::optional<std::string> more = editor.read_line("        ... ");
    if (!more || (more->empty() && editor.interactive())) break;
    text->append("\n").append(*more);
  }
  return text;
}

void converse(Context& context, words::State state, std::istream& input, std::ostream& output) {
  cli::LineEditor editor(input);
  std::optional<cli::InterruptGuard> guard;
  if (editor.interactive()) {
    guard.emplace(context.budget);
    output << "Type help for the commands.\n";
  }
  Stepper session(context, std::move(state), output, editor.interactive());
  while (output.flush()) {
    const std::optional<std::string> commands = read_commands(editor);
    if (!commands || !session.execute(*commands)) break;
  }
  if (!context.options.dump_dot.empty()) dump_dot(context, "recompression", session.dot());
}

}  // namespace

int run(const SolveOptions& options) {
  const std::optional<std::string> text = cli::read_or_complain(options.file);
  return text ? run(options, *text, std::cin, std::cout, std::cerr) : kExitInputError;
}

int run(const SolveOptions& options, std::string_view text, std::istream& input,
        std::ostream& output, std::ostream& errors) {
  Context context;
  context.options = options.solving;
  try {
    converse(context, read_state(context, text, options.legacy_escapes), input, output);
    if (output.flush()) return 0;
  } catch (const InputError& error) {
    errors << "bobbin: " << error.describe(options.file) << '\n';
  } catch (const std::runtime_error& error) {
    errors << "bobbin: " << printable(error.what()) << '\n';
  }
  return kExitInputError;
}

}  // namespace bobbin::recompress
