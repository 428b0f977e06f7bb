// Reads a string term as one line of a straight-line system.
#pragma once

#include <map>
#include <memory>
#include <variant>

#include "sst/transducer.h"
#include "term/sst.h"

namespace bobbin {

using SharedTransducer = std::shared_ptr<const Transducer>;

// A variable, a literal, or a term that the core does not look into.
struct Source {};
// The parts are the term's children.
struct Concatenation {};
struct Reversal {
  Term input;
};
struct Transduction {
  Term input;
  SharedTransducer transducer;
  bool function = false;  // total, one output for each input, and no counters
  Term condition;         // what the counters must satisfy, or null
};
// A replacement that is not a literal: the transducer writes hole_letter() wherever the filler
// goes.
struct Filling {
  Term input;
  SharedTransducer transducer;
  Term filler;
};
// A total function that needs registers.
struct Streaming {
  Term input;
  std::shared_ptr<const Sst> sst;
};
using Definition = std::variant<Source, Concatenation, Reversal, Transduction, Filling, Streaming>;

// Variables that are the output of a relation: a user's transducer, or an inverted one. No variable
// depends on itself, and the conditions on their counters are part of the system's arithmetic.
using Images = std::map<Term, Transduction>;

// Nested functions come out as one minimised transducer while that stays small, and reversals are
// pushed inwards through them. Cached in the context.
Definition definition_of(Context& context, const Images& images, Term term);

// The terms that a definition reads.
Terms inputs_of(Term term, const Definition& definition);

// Whether the term's own operator has a definition, whatever its arguments are.
bool has_definition(Term term);

}  // namespace bobbin
