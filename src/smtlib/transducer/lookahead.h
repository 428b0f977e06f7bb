// Builds a relation from moves, which may test a letter that they do not consume.
//
// A state is a function with what is known of the next letter on each track. After the clause
//   (and (= (str.head x) 34) (= (str.head y) 92) (g x (str.tail y)))
// comes the state (g, next input is 34, next output is anything), where only those moves of g
// apply that agree. A call that advances neither track is followed at once, so every rule reads
// or writes, and a cycle of such calls adds nothing.
#pragma once

#include <vector>

#include "smtlib/transducer/clause.h"
#include "term/relation.h"

namespace bobbin::clauses {

// Takes each function's moves, with none for kAnything. State number f is function f with nothing
// known. Throws Unsupported if the result is too large.
Relation resolve_lookahead(std::vector<std::vector<Move>> moves);

// The states that can be reached from `start`, renumbered.
Relation reachable_part(const Relation& relation, std::uint32_t start);

}  // namespace bobbin::clauses
