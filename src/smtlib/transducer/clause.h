// Turns one clause of a recursive definition into moves.
//
// A guard speaks only of the next input letter x and the next output letter y. Start with the zone
// of all pairs, and cut it wherever a comparison is true on one part and false on another. For
//   y = (ite (<= 97 x 122) (- x 32) x)
// that leaves three zones where the guard holds: y - x = 0 below 97, y - x = -32 up to 122, and
// y - x = 0 beyond. A zone is a move if it is a rectangle or a diagonal; others are cut into those.
#pragma once

#include <map>
#include <vector>

#include "smtlib/transducer/meaning.h"
#include "term/term.h"

namespace bobbin::clauses {

// The symbols that a clause's term is built from.
struct Vocabulary {
  std::array<Term, 2> words;  // input and output
  Term head;
  Term tail;
  Term identity;                            // between letters and their codes
  std::map<Term, std::uint32_t> functions;  // those being defined, by number
};

// The function number that stands for "true": it relates any two words.
inline constexpr std::uint32_t kAnything = 0;

// The zone is a rectangle or, only if the call both reads and writes, a diagonal. It has no kEnd
// on a track that the call advances.
struct Move {
  Zone zone;
  Call call;
};

// Throws Unsupported.
std::vector<Move> moves_of(Term clause, const Vocabulary& vocabulary);

}  // namespace bobbin::clauses
