// The string functions as one-way transducers over the user's alphabet. Unless a comment says
// otherwise, each is a total function without silent moves or effects.
#pragma once

#include "sst/transducer.h"
#include "term/relation.h"

namespace bobbin {

enum class Matches : std::uint8_t { First, All };

Transducer identity_transducer();

// str.replace and str.replace_all. Deterministic, with one state for each letter of the pattern.
Transducer replace_transducer(Context& context, WordView pattern, WordView replacement,
                              Matches matches);

// str.replace_re and str.replace_re_all for a plain automaton. It guesses where matches start, and
// only the right guesses lead to an exit.
Transducer replace_regex_transducer(Context& context, const Automaton& pattern,
                                    WordView replacement, Matches matches);

// str.to_lower and str.to_upper, which change ASCII letters only. Deterministic.
Transducer lower_case_transducer();
Transducer upper_case_transducer();

// A user's relation, which may have silent moves.
Transducer relation_transducer(Context& context, const Relation& relation);

}  // namespace bobbin
