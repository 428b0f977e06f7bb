// Deciding simple quantifiers once their free variables have values.
#pragma once

#include "term/context.h"
#include "term/model.h"

namespace bobbin {

// For one bound variable, Boolean or an integer that occurs only in linear comparisons, and a body
// without quantifiers. Throws GaveUp for any other Exists.
bool decide_exists(Context& context, const Model& model, Term exists);

}  // namespace bobbin
