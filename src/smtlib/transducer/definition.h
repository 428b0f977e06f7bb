// Transducers written as recursive functions of an input and an output, as OSTRICH reads them.
#pragma once

#include <span>

#include "smtlib/term_reader.h"

namespace bobbin {

struct RecursiveFunction {
  Expression name;
  Expression parameters;
  Expression result;
  Expression body;
};

// Adds the functions, which may call each other, to the symbols. Throws InputError, at the clause
// if one is not a transducer's, and may then leave other symbols behind.
void define_transducers(std::span<const RecursiveFunction> functions, TermStore& terms,
                        Symbols& symbols, TermReader& reader);

}  // namespace bobbin
