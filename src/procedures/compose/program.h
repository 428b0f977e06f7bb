// A goal read as a straight-line program: numbered strings, each computed from earlier ones.
#pragma once

#include <map>
#include <vector>

#include "sst/streaming/builders.h"
#include "term/traversal.h"

namespace bobbin::composing {

struct SlotProgram {
  // What each slot holds: first the free variables, then literals and operations whose string
  // arguments are literals or have earlier slots.
  Terms strings;
  Slot sources = 0;
  TermMap<Slot> slots;  // of `strings`, and of every string variable of the goal
  Terms variables;      // the goal's string variables

  std::map<Slot, Terms> regexes;  // the string matches each
  std::vector<std::pair<Slot, Slot>> disequalities;
  std::map<Slot, Term> lengths;  // a new Int variable for each length that matters
  Terms arithmetic;              // over those, and the goal's Bool and Int variables

  Slot size() const { return static_cast<Slot>(strings.size()); }
};

// Throws GaveUp with the reason if the goal is not straight-line.
SlotProgram read_program(Context& context, TermSpan goal);

}  // namespace bobbin::composing
