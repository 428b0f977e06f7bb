// Reads a streaming transducer that a script defines:
//
//   (define-transducer NAME LETTER (REGISTER...)
//     (STATE OUTPUT (LETTERS TARGET (REGISTER VALUE)...)...)...)
#pragma once

#include "smtlib/term_reader.h"
#include "term/string_function.h"

namespace bobbin {

// Throws InputError, also if the transducer is not bounded-copy.
std::shared_ptr<const StringFunction> read_register_transducer(Context& context, TermReader& reader,
                                                               Expression command);

}  // namespace bobbin
