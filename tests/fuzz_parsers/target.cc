// A libFuzzer target for everything that reads users' text: encodings, S-expressions, terms,
// literals, patterns, transducers and the stepper's states. Any input must be read or get an error,
// and whatever is read must print as text that reads again.

#include <algorithm>
#include <cstdint>
#include <cstdio>
#include <cstdlib>

#include "apps/stepper/printer.h"
#include "apps/stepper/reader.h"
#include "pattern/regex_terms.h"
#include "pattern/syntax.h"
#include "smtlib/environment.h"
#include "smtlib/expression_reader.h"
#include "smtlib/unicode.h"
#include "term/printer.h"

namespace bobbin {
namespace {

void require(bool condition, const std::string& what) {
  if (condition) return;
  std::fprintf(stderr, "failed: %s\n", what.c_str());
  std::abort();
}

// A script may redeclare an operator, and then the printed name means something else.
bool hides_an_operator(const Environment& environment) {
  bool dated = false;
  return std::ranges::any_of(environment.symbols(), [&](const Identifier& symbol) {
    return find_operator(symbol.name, dated) != nullptr;
  });
}

void check_printing(Environment& environment) {
  if (environment.assertions().empty() || hides_an_operator(environment)) return;
  const std::string text = to_string(environment.assertions().back().formula);
  try {
    ExpressionReader reader{Source(text)};
    environment.read_term(reader.first_term(), Sort::Bool);
    reader.expect_end();
  } catch (const InputError& error) {
    require(false, text + " reads again: " + error.what());
  }
}

void read_commands(std::string_view text, bool legacy_escapes) {
  Context context;
  Environment environment(context, legacy_escapes);
  ExpressionReader reader{Source(text)};
  for (;;) {
    const std::size_t symbols = environment.symbols().size();
    const std::size_t assertions = environment.assertions().size();
    try {
      const Expression command = reader.next();
      if (!command) break;
      environment.execute(command);
    } catch (const InputError& error) {
      const std::string message = error.describe("input");
      require(printable(message) == message, "a message is safe to show");
      require(
          environment.symbols().size() == symbols && environment.assertions().size() == assertions,
          "an error changes nothing");
    }
  }
  check_printing(environment);
}

void read_pattern(std::string_view text) {
  Word pattern;
  while (const std::optional<char32_t> code = text.empty() ? std::nullopt : take_code_point(text)) {
    pattern += std::min(*code, max_letter());
  }
  for (const auto dialect :
       {Pattern::Dialect::Python, Pattern::Dialect::Js, Pattern::Dialect::Re2}) {
    Context context;
    try {
      const auto regex =
          plain_regex_of(context, parse_pattern(context.budget, dialect, pattern), Extent::Whole);
      require(!regex || regex->is_ground(), "a pattern has no variables");
    } catch (const PatternError& error) {
      require(*error.what() != 0, "an error has a cause");
    }
  }
}

void read_stepper_state(std::string_view text) {
  Context context;
  std::string printed;
  try {
    printed = recompress::full_text(recompress::read_state(context, text));
    recompress::read_state(context, printed);
  } catch (const std::runtime_error& error) {
    require(printed.empty(), printed + " reads again: " + error.what());
  }
}

}  // namespace
}  // namespace bobbin

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer chose the name
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string_view text(reinterpret_cast<const char*>(data), size);
  if (text.starts_with('/')) {
    bobbin::read_pattern(text.substr(1));
  } else if (text.find("AreEqual") != std::string_view::npos) {
    bobbin::read_stepper_state(text);
  } else {
    bobbin::read_commands(text, size % 2 == 1);
  }
  return 0;
}
