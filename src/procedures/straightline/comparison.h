// Turns an equation or disequality between two images of the same words into a regular constraint.
//
// If two terms read the same sources in the same order, each is a one-way transducer over those
// sources joined by separators: escape(x ++ y) and escape(x) ++ escape(y) both read x#y#. The delay
// search then gives the joined words on which they agree or differ.
#pragma once

#include <optional>

#include "procedures/straightline/system.h"
#include "sst/delay.h"

namespace bobbin {

struct Comparison {
  Term subject;  // the joined sources
  LanguageBounds language;
  // If not, a relation is involved, and the language is necessary but not sufficient.
  bool functions = true;
};

// The language is cut down to the system's plain constraints on the sources.
std::optional<Comparison> compare_terms(Context& context, const System& system, TermPair sides,
                                        Outputs wanted);

}  // namespace bobbin
