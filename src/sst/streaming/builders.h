// The SSTs that a straight-line system is made of. All are deterministic and tidy.
#pragma once

#include <map>
#include <span>
#include <variant>

#include "sst/streaming/sst.h"
#include "sst/transducer.h"

namespace bobbin {

// Functions of one word over the user's alphabet.

Sst identity_sst();
Sst reverse_sst();
// The transducer may guess, but must be a function, without silent moves or effects.
Sst lifted_sst(Context& context, const Transducer& function);
// Writes nothing, and accepts what the automaton does. That has no silent edges.
Sst membership_sst(Context& context, const Automaton& language);

// Functions of x0#x1#...#, the values of `count` variables with separator_letter() after each.

using Slot = std::uint32_t;  // the number of a variable

// Appends function(x)# for the variable x in `argument`.
Sst application_sst(Context& context, Slot count, Slot argument, Sst function);
// Appends the variables and literals joined, and #.
using Part = std::variant<Slot, Word>;
Sst concatenation_sst(Context& context, Slot count, std::span<const Part> parts);
// Copies its input if each listed variable is accepted by its SST.
Sst restriction_sst(Context& context, Slot count, const std::map<Slot, Sst>& languages);
// Writes one variable.
Sst selection_sst(Context& context, Slot count, Slot selected);
// For each measured variable, writes the letter whose code is its slot once for each of its
// letters.
Sst lengths_sst(Context& context, Slot count, std::span<const Slot> measured);

}  // namespace bobbin
