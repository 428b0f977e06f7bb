#include "sst/streaming/functional.h"

#include <map>

#include "automata/sweep.h"
#include "base/hash.h"
#include "sst/streaming/tidy.h"

namespace bobbin {
namespace {

// A move of one member of a subset, whose registers start at `first`.
struct MemberMove {
  Range label;
  RegisterId first;
  const Sst::Move* move;
};

Sst::Move joint_move(Range letters, std::span<const MemberMove> moves,
                     Numbering<std::vector<StateId>>& subsets) {
  std::map<StateId, const MemberMove*> survivors;
  for (const MemberMove& member : moves) survivors.emplace(member.move->target, &member);
  std::vector<StateId> targets;
  Sst::Update update;
  for (const auto& [target, member] : survivors) {
    targets.push_back(target);
    for (const Sst::Expression& expression : member->move->update)
      update.push_back(moved_up(expression, member->first));
  }
  return {letters, subsets.number(targets), std::move(update)};
}

Word written(const Sst::Expression& expression, const std::vector<Word>& registers, Letter read) {
  Word word;
  for (const Sst::Item item : expression)
    word += item.is_register() ? registers[item.value] : Word(1, item.written(read));
  return word;
}

}  // namespace

Sst determinised(Context& context, const Sst& function) {
  Sst sst;
  Numbering<std::vector<StateId>> subsets;
  if (function.size() != 0) subsets.number({0});
  while (sst.size() < subsets.size()) {
    Sst::State state;
    std::vector<MemberMove> moves;
    for (const StateId member : subsets[sst.size()]) {
      const auto& [registers, own_moves, outputs] = function[member];
      for (const Sst::Move& move : own_moves) moves.push_back({move.label, state.registers, &move});
      if (!outputs.empty()) state.outputs = {moved_up(outputs[0], state.registers)};
      state.registers += registers;
    }
    std::ranges::stable_sort(moves, {}, &MemberMove::label);
    sweep_labels<MemberMove>(moves, [&](Range letters, std::span<const MemberMove> covering) {
      context.budget.poll(4 * covering.size());
      state.moves.push_back(joint_move(letters, covering, subsets));
    });
    sst.states.push_back(std::move(state));
  }
  return tidy(context, std::move(sst));
}

std::optional<Word> output_on(Budget& budget, const Sst& function, WordView input) {
  std::map<StateId, std::vector<Word>> runs;
  if (function.size() != 0) runs[0].resize(function[0].registers);
  for (const Letter letter : input) {
    for (const auto& [state, registers] : std::exchange(runs, {})) {
      budget.poll(2 + function[state].moves.size() / 64);
      for (const Sst::Move& move : function[state].moves) {
        if (!move.label.contains(letter) || runs.contains(move.target)) continue;
        std::vector<Word>& next = runs[move.target];
        for (const Sst::Expression& expression : move.update)
          budget.poll(1 + next.emplace_back(written(expression, registers, letter)).size() / 64);
      }
    }
  }
  for (const auto& [state, registers] : runs) {
    if (!function[state].outputs.empty()) return written(function[state].outputs[0], registers, 0);
  }
  return std::nullopt;
}

// Backwards from the outputs, with the number of copies of each register.
std::optional<std::uint32_t> copy_bound(Budget& budget, const Sst& sst, std::uint32_t most) {
  using Counts = std::vector<std::uint32_t>;
  const auto count = [](const Sst::Expression& expression, std::uint32_t copies, Counts& counts) {
    for (const Sst::Item item : expression) {
      if (item.is_register()) counts[item.value] += copies;
    }
  };
  Numbering<std::pair<StateId, Counts>> seen;
  for (StateId state = 0; state < sst.size(); ++state) {
    for (const Sst::Expression& output : sst[state].outputs) {
      Counts counts(sst[state].registers);
      count(output, 1, counts);
      seen.number({state, counts});
    }
  }
  const std::vector<std::vector<MoveInto>> entering = moves_into(sst);
  std::uint32_t bound = 0;
  for (std::uint32_t next = 0; next < seen.size(); ++next) {
    const auto [state, counts] = seen[next];
    for (const std::uint32_t copies : counts) bound = std::max(bound, copies);
    if (bound > most) return std::nullopt;
    for (const auto& [source, move] : entering[state]) {
      budget.poll(2 + counts.size());
      Counts earlier(sst[source].registers);
      for (RegisterId id = 0; id < counts.size(); ++id)
        count(move->update[id], counts[id], earlier);
      seen.number({source, earlier});
    }
  }
  return bound;
}

}  // namespace bobbin
