// The lengths at which some languages have as few words as they have at a given length.
//
// Three different words of one length in a*[bc] do not exist at length 5, where there are two. The
// same holds at every length, and counting shows it: the number of words that reach each state,
// counted up to three, is eventually periodic in the length.
#pragma once

#include <optional>
#include <vector>

#include "automata/lengths.h"

namespace bobbin {

// Sorts words by the languages that they lie in, and counts each kind up to `enough`. At the
// lengths returned no kind has more words than at `length`. Nothing if that is costly to find out.
// The automata are plain and have no silent edges.
std::optional<std::vector<Progression>> scarce_lengths(
    Context& context, const std::vector<const Automaton*>& languages, std::uint64_t length,
    std::uint64_t enough);

}  // namespace bobbin
