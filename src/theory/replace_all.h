// Lemmas on a str.replace_all whose pattern varies, for which there is no transducer. In each,
// `value` stands for `replacement`, which is that term.
#pragma once

#include "term/term.h"

namespace bobbin {

// What an atom on the value says of the text and the filling; true if nothing is known.
Term replace_all_lemma(TermStore& terms, Term atom, Term value, Term replacement);

// The value, as the first match and a replacement in the rest of the text.
Term unfolded_replace_all(TermStore& terms, Term value, Term replacement);

}  // namespace bobbin
