// Regex terms written as RE2 patterns.
#pragma once

#include "pattern/regex_terms.h"
#include "pattern/syntax.h"

namespace bobbin {

inline Term regex_from_pattern(Context& context, WordView text) {
  const Pattern pattern =
      parse_pattern(context.budget, Pattern::Dialect::Re2, text, Spelling::Legacy);
  return plain_regex_of(context, pattern, Extent::Whole).value_or(Term());
}

}  // namespace bobbin
