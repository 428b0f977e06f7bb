#include "sst/streaming/sst.h"

#include <algorithm>

namespace bobbin {

std::vector<std::vector<MoveInto>> moves_into(const Sst& sst) {
  std::vector<std::vector<MoveInto>> entering(sst.size());
  for (StateId state = 0; state < sst.size(); ++state) {
    for (const Sst::Move& move : sst[state].moves) entering[move.target].push_back({state, &move});
  }
  return entering;
}

const Sst::Move* move_on(const Sst::State& state, Range& letters) {
  const auto next = std::ranges::partition_point(
      state.moves, [&](const Sst::Move& move) { return move.label.high < letters.low; });
  if (next == state.moves.end()) return nullptr;
  const bool found = next->label.contains(letters.low);
  letters.high = std::min<Letter>(letters.high, found ? next->label.high : next->label.low - 1);
  return found ? &*next : nullptr;
}

Sst::Expression moved_up(Sst::Expression expression, RegisterId by) {
  for (Sst::Item& item : expression) {
    if (item.is_register()) item = Sst::Item::content(item.value + by);
  }
  return expression;
}

RegisterId register_count(const Sst& sst) {
  RegisterId most = 0;
  for (const Sst::State& state : sst.states) most = std::max(most, state.registers);
  return most;
}

}  // namespace bobbin
