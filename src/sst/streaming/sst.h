// Looking into streaming string transducers.
#pragma once

#include <vector>

#include "automata/automaton.h"
#include "term/sst.h"

namespace bobbin {

struct MoveInto {
  StateId source;
  const Sst::Move* move;
};
// For each state, the moves that enter it.
std::vector<std::vector<MoveInto>> moves_into(const Sst& sst);

// The move of a deterministic SST on `letters.low`, or null. Lowers `letters.high` until all the
// letters have that same answer.
const Sst::Move* move_on(const Sst::State& state, Range& letters);

// With each register's number raised.
Sst::Expression moved_up(Sst::Expression expression, RegisterId by);

// The most registers that a state has.
RegisterId register_count(const Sst& sst);

}  // namespace bobbin
