// Equations and disequalities whose sides apply one function: escape(s) against escape(t).
#pragma once

#include <optional>

#include "procedures/straightline/system.h"

namespace bobbin::split {

// Takes the longest injective chain of functions off both sides. The result is equal exactly when
// the sides are.
TermPair without_injective_functions(Context& context, TermPair sides);

// If the sides are alike but for one string inside, those two strings, which differ if the sides
// do.
std::optional<TermPair> differing_arguments(Context& context, TermPair sides);

}  // namespace bobbin::split
