// A context whose terms are written in SMT-LIB, over the variables of kDeclarations.
#pragma once

#include <string>

#include "smtlib/script.h"
#include "support/rule_examples.h"
#include "term/context.h"

namespace bobbin::test {

struct Text {
  // The commands may declare more, and assert.
  explicit Text(std::string_view commands = "")
      : script(read_script(context, std::string(kDeclarations).append(commands))) {}

  Term read(std::string_view term) { return read_term(context, term, script); }

  Context context;
  TermStore& terms = context.terms;
  Script script;
};

}  // namespace bobbin::test
