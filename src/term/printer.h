// Terms as SMT-LIB text.
#pragma once

#include <string>

#include "term/term.h"

namespace bobbin {

// Linear in the term's graph: large shared subterms are bound by `let`.
std::string to_string(Term term);

}  // namespace bobbin
