// Atoms that say no more than that one string lies in a regular language.
#pragma once

#include <optional>

#include "automata/regex.h"

namespace bobbin {

// as_membership(), and also rewritten comparisons of a constant with the length, str.to_int or
// str.to_code of one string. The length may stand under a div or mod by a constant.
std::optional<Membership> as_regular_atom(Context& context, Term atom);

}  // namespace bobbin
