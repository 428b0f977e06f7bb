// The operators of programmers' regexes, and OSTRICH's spellings of them.
#pragma once

#include "smtlib/operators.h"
#include "term/string_function.h"

namespace bobbin {

std::span<const Notation> pattern_notations();

// `parts` are those of the head, (_ NAME INDEX...). Null if the name is none of these operators.
Term apply_indexed_pattern(const Application& application, std::span<const Expression> parts);

// str.in_re, whose regex may hold captures, anchors and lazy repeats.
Term membership(TermStore& terms, Kind kind, const Application& application);

// The same language with none of those. A term of another sort stays. Throws InputError at `place`.
Term without_order(Context& context, Term term, Expression place);
Terms without_order(const Application& application);

// `call` on the application's first argument. It is printed as the application is written.
Term call_on_first(const Application& application, std::variant<PatternCall, Sst> call);

}  // namespace bobbin
