// Random SSTs, and their meaning computed by plain simulation.
#pragma once

#include <set>

#include "sst/streaming/sst.h"
#include "support/seeded.h"

namespace bobbin::test {

inline Word value_of(const Sst::Expression& expression, const std::vector<Word>& registers,
                     Letter read = 0) {
  Word value;
  for (const Sst::Item item : expression) {
    value += item.is_register() ? registers.at(item.value) : Word{item.written(read)};
  }
  return value;
}

inline std::set<Word> outputs_of(const Sst& sst, WordView input) {
  std::set<std::pair<StateId, std::vector<Word>>> runs;
  if (sst.size() != 0) runs.emplace(0, std::vector<Word>(sst[0].registers));
  for (const Letter letter : input) {
    for (const auto& [state, registers] : std::exchange(runs, {})) {
      for (const Sst::Move& move : sst[state].moves) {
        if (!move.label.contains(letter)) continue;
        std::vector<Word> next;
        next.reserve(move.update.size());
        for (const auto& value : move.update) next.push_back(value_of(value, registers, letter));
        runs.emplace(move.target, next);
      }
    }
  }
  std::set<Word> outputs;
  for (const auto& [state, registers] : runs) {
    for (const auto& output : sst[state].outputs) outputs.insert(value_of(output, registers));
  }
  return outputs;
}

inline Sst::Update random_copyless_update(Random& random, RegisterId registers) {
  Sst::Update update(registers);
  const auto insert = [&](Sst::Item item) {
    Sst::Expression& expression = update[random.below(registers)];
    expression.insert(expression.begin() + random.between(0, static_cast<int>(expression.size())),
                      item);
  };
  for (RegisterId id = 0; id < registers; ++id) {
    if (!random.one_in(6)) insert(Sst::Item::content(id));
  }
  for (int i = random.between(0, 2); i > 0; --i) {
    insert(random.one_in(3) ? Sst::Item::letter(random.pick(WordView(U"abc")))
                            : Sst::Item::copy(random.one_in(4) ? random.between(-1, 1) : 0));
  }
  return update;
}

// Deterministic and partial. Only its outputs copy registers, so it is bounded-copy.
inline Sst random_sst(Random& random) {
  const auto registers = static_cast<RegisterId>(random.between(1, 2));
  Sst sst;
  sst.states.resize(random.between(1, 3), {registers});
  for (Sst::State& state : sst.states) {
    const Letter cut = random.pick(WordView(U"ab"));
    for (const Range label : {Range{'A', cut}, Range{cut + 1, 'z'}}) {
      if (random.one_in(10)) continue;
      state.moves.push_back({label, static_cast<StateId>(random.below(sst.size())),
                             random_copyless_update(random, registers)});
    }
    if (random.one_in(5)) continue;
    Sst::Expression& output = state.outputs.emplace_back();
    for (int i = random.between(1, 3); i > 0; --i) {
      output.push_back(random.one_in(4) ? Sst::Item::letter('b')
                                        : Sst::Item::content(random.below(registers)));
    }
  }
  return sst;
}

}  // namespace bobbin::test
