// A libFuzzer target for everything that reads users' text: encodings, S-expressions, terms,
// literals, patterns and transducers. Any input must be read or get an InputError, and whatever is
// read must print as text that reads again.

#include <cstdint>
#include <cstdio>
#include <cstdlib>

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
  for (const Identifier& symbol : environment.symbols()) {
    if (find_operator(symbol.name, dated) != nullptr) return true;
  }
  return false;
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

void read_all(std::string_view text, bool legacy_escapes) {
  TermStore terms;
  Environment environment(terms, legacy_escapes);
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
      require(environment.symbols().size() == symbols && environment.assertions().size() == assertions,
              "an error changes nothing");
    }
  }
  check_printing(environment);
}

}  // namespace
}  // namespace bobbin

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  bobbin::read_all({reinterpret_cast<const char*>(data), size}, size % 2 == 1);
  return 0;
}
