// A recompression state, with the choices that a user of the stepper would make for it.
#pragma once

#include <memory>

#include "procedures/equations/problem.h"
#include "recompression/cases.h"

namespace bobbin::words {

// Blocks of one base are siblings. Unlike in a bare state, siblings may be equal, and an unsettled
// block may be empty, until the branch says otherwise.
struct Branch {
  State state;
  Rows exponents;  // over the state's indices
  Side unsettled;
  std::vector<Pair> distinct;    // siblings, the smaller first
  std::vector<Pair> compressed;  // the steps so far; a constant twice stands for its blocks
};

// The problem's equations, with no restrictions.
State initial_state(const Problem& problem);

// Marks the blocks that may be empty and have not been compressed further.
void unsettle_blocks(Branch& branch);
void settle(Branch& branch, Symbol block, bool empty);
void equate(Branch& branch, Symbol a, Symbol b);
// A sibling in the equations that may still be equal to the constant.
std::optional<Symbol> undecided_sibling(const Branch& branch, Symbol constant);

// Makes every decision that the ends of the equations force. False on a contradiction.
bool match_ends(Budget& budget, Branch& branch);

// Whether simplifying and a few Nielsen splits refute the equations, read with siblings alike.
bool image_is_refuted(Budget& budget, const Branch& branch);

// The step to take next, or nothing if every step has been taken.
std::optional<Pair> choose_step(const Branch& branch);
std::unique_ptr<Cases> take_step(Budget& budget, State state, Pair step, PairOrder order);

}  // namespace bobbin::words
