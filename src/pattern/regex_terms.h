// From patterns to regex terms and back.
#pragma once

#include <optional>

#include "pattern/builder.h"
#include "term/context.h"
#include "term/ordered.h"

namespace bobbin {

// A ground regex for the words that the pattern matches whole, or that hold a match. Nothing if it
// has an atomic group, or a look-around other than the two ends of the text.
enum class Extent : std::uint8_t { Whole, Anywhere };
std::optional<Term> plain_regex_of(Context& context, const Pattern& pattern, Extent extent);

// A ground regex for the inputs on which a Test call gives "1", read off its machine. Throws GaveUp
// if that is too large.
Term regex_of_test(Context& context, Term call);

// The letters of a regex term that matches single letters only, or else nothing.
std::optional<pattern::Ranges> letters_of(Context& context, Term regex);

// Adds a ground regex term to a pattern, preferring earlier alternatives and more rounds. It may
// hold ReOrdered terms. Throws PatternError or GaveUp.
pattern::NodeId add_regex(Context& context, pattern::PatternBuilder& build, Term regex);

}  // namespace bobbin
