// One problem as plain data, for tools and tests that need no dialogue.
#pragma once

#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "smtlib/error.h"
#include "term/context.h"

namespace bobbin {

struct Script {
  Terms assertions;
  std::vector<std::string> texts;  // each assertion as it was written
  Terms symbols;                   // the Variables and Functions declared, in order
  std::vector<std::pair<std::string, Term>> definitions;  // the constants defined, in order

  // The declared symbol or defined constant of that name, or null.
  Term find(std::string_view name) const;
};

// What is in force at the text's first check-sat, with its assumptions, or else at its end.
// Options and queries are skipped. Throws InputError.
Script read_script(Context& context, std::string_view text, bool legacy_escapes = false);

// One term over the script's constants. Throws InputError.
Term read_term(Context& context, std::string_view text, const Script& script = {});

}  // namespace bobbin
