// The names of ReOrdered terms, with their other children.
#pragma once

#include "term/term.h"

namespace bobbin::ordered {

inline constexpr WordView kCapture = U"re.capture";      // regex, number
inline constexpr WordView kReference = U"re.reference";  // number
inline constexpr WordView kLazy = U"lazy";               // a repeat
inline constexpr WordView kBegin = U"re.begin-anchor";
inline constexpr WordView kEnd = U"re.end-anchor";
inline constexpr WordView kPattern = U"pattern";  // a Test call of the pattern, and one of it whole

inline Term make(TermStore& terms, WordView name, Terms arguments = {}) {
  arguments.insert(arguments.begin(), terms.string(name));
  return terms.make(Kind::ReOrdered, arguments);
}
inline bool is(Term term, WordView name) {
  return term.is(Kind::ReOrdered) && term[0].word() == name;
}

}  // namespace bobbin::ordered
