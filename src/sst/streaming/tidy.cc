// Three passes that a compiler would know: unreachable code, constant propagation and liveness.
// Composition makes a register for every place where a word could be inserted, and most stay empty
// or are never read, so this is what keeps a chain of compositions small.
#include "sst/streaming/tidy.h"

#include <algorithm>
#include <deque>
#include <optional>

#include "base/hash.h"

namespace bobbin {
namespace {

using Item = Sst::Item;
using Expression = Sst::Expression;

// Calls change(expression) on every expression over the state's registers.
template <class Change>
void change_expressions(Budget& budget, Sst::State& state, Change&& change) {
  const auto visit = [&](Expression& expression) {
    budget.poll(1 + expression.size() / 8);
    change(expression);
  };
  for (Sst::Move& move : state.moves) std::ranges::for_each(move.update, visit);
  std::ranges::for_each(state.outputs, visit);
}

Sst useful_states(Budget& budget, Sst sst) {
  const auto entering = moves_into(sst);
  Numbering<StateId> productive;
  for (StateId state = 0; state < sst.size(); ++state) {
    if (!sst[state].outputs.empty()) productive.number(state);
  }
  for (StateId i = 0; i < productive.size(); ++i) {
    budget.poll(1 + entering[productive[i]].size());
    for (const MoveInto& in : entering[productive[i]]) productive.number(in.source);
  }
  Sst useful;
  Numbering<StateId> reached;
  if (productive.contains(0)) reached.number(0);
  for (StateId i = 0; i < reached.size(); ++i) {
    std::vector<Sst::Move>& moves = useful.states.emplace_back(std::move(sst[reached[i]])).moves;
    std::erase_if(moves, [&](const Sst::Move& move) { return !productive.contains(move.target); });
    for (Sst::Move& move : moves) move.target = reached.number(move.target);
  }
  return useful;
}

// For each register of a state, the one word that it can hold there, if there is only one.
using Constants = std::vector<std::optional<Word>>;

std::optional<Word> constant_value(const Expression& expression, const Constants& constants,
                                   Range read) {
  const bool varies = std::ranges::any_of(expression, [&](Item item) {
    return item.is_register() ? !constants[item.value] : item.is_copy() && !read.single();
  });
  if (varies) return std::nullopt;
  Word word;
  for (const Item item : expression) {
    word += item.is_register() ? constants[item.value].value_or(U"") : Word{item.written(read.low)};
  }
  return word;
}

// Says whether `known` changed.
bool keep_common(Constants& known, const Constants& other) {
  bool changed = false;
  for (RegisterId id = 0; id < known.size(); ++id) {
    if (!known[id] || known[id] == other[id]) continue;
    known[id].reset();
    changed = true;
  }
  return changed;
}

std::vector<Constants> find_constants(Budget& budget, const Sst& sst) {
  std::vector<Constants> constants(sst.size());
  std::vector<bool> seen(sst.size());
  std::vector<bool> queued(sst.size());
  constants[0].assign(sst[0].registers, Word());
  seen[0] = true;
  for (std::deque<StateId> queue{0}; !queue.empty(); queue.pop_front()) {
    const StateId state = queue.front();
    queued[state] = false;
    for (const auto& [label, target, update] : sst[state].moves) {
      Constants after;
      for (const Expression& expression : update) {
        after.push_back(constant_value(expression, constants[state], label));
        budget.poll(1 + after.back().value_or(U"").size());
      }
      if (!seen[target]) {
        constants[target] = std::move(after);
        seen[target] = true;
      } else if (!keep_common(constants[target], after)) {
        continue;
      }
      if (!queued[target]) queue.push_back(target);
      queued[target] = true;
    }
  }
  return constants;
}

void inline_constants(Budget& budget, Sst& sst) {
  const std::vector<Constants> constants = find_constants(budget, sst);
  for (StateId state = 0; state < sst.size(); ++state) {
    change_expressions(budget, sst[state], [&](Expression& expression) {
      for (const Item item : std::exchange(expression, {})) {
        if (item.is_register() && constants[state][item.value]) {
          const Word word = constants[state][item.value].value_or(U"");
          std::ranges::transform(word, std::back_inserter(expression), &Item::letter);
        } else {
          expression.push_back(item);
        }
      }
    });
  }
}

// For each state, the registers that can reach the output, in ascending order.
std::vector<std::vector<RegisterId>> live_registers(Budget& budget, const Sst& sst) {
  const auto entering = moves_into(sst);
  Numbering<std::pair<StateId, RegisterId>> found;
  const auto use = [&](StateId state, const Expression& expression) {
    budget.poll(1 + expression.size() / 8);
    for (const Item item : expression) {
      if (item.is_register()) found.number({state, item.value});
    }
  };
  for (StateId state = 0; state < sst.size(); ++state) {
    for (const Expression& output : sst[state].outputs) use(state, output);
  }
  std::vector<std::vector<RegisterId>> live(sst.size());
  for (std::uint32_t i = 0; i < found.size(); ++i) {
    const auto [state, id] = found[i];
    live[state].push_back(id);
    for (const MoveInto& in : entering[state]) use(in.source, in.move->update[id]);
  }
  for (std::vector<RegisterId>& ids : live) std::ranges::sort(ids);
  return live;
}

void drop_dead_registers(Budget& budget, Sst& sst) {
  const std::vector<std::vector<RegisterId>> live = live_registers(budget, sst);
  for (StateId state = 0; state < sst.size(); ++state) {
    const std::vector<RegisterId>& ids = live[state];
    sst[state].registers = static_cast<RegisterId>(ids.size());
    for (Sst::Move& move : sst[state].moves) {
      Sst::Update all = std::exchange(move.update, {});
      for (const RegisterId id : live[move.target]) move.update.push_back(std::move(all[id]));
    }
    change_expressions(budget, sst[state], [&](Expression& expression) {
      for (Item& item : expression) {
        if (!item.is_register()) continue;
        const auto place = std::ranges::lower_bound(ids, static_cast<RegisterId>(item.value));
        item = Item::content(static_cast<RegisterId>(place - ids.begin()));
      }
    });
  }
}

// The separator keeps a label of its own.
void join_labels(std::vector<Sst::Move>& moves) {
  for (Sst::Move& move : std::exchange(moves, {})) {
    if (!moves.empty() && move.label.high <= max_letter() &&
        moves.back().label.high + 1 == move.label.low && moves.back().target == move.target &&
        moves.back().update == move.update) {
      moves.back().label.high = move.label.high;
    } else {
      moves.push_back(std::move(move));
    }
  }
}

}  // namespace

Sst tidy(Context& context, Sst sst) {
  sst = useful_states(context.budget, std::move(sst));
  if (sst.size() == 0) return sst;
  inline_constants(context.budget, sst);
  drop_dead_registers(context.budget, sst);
  for (Sst::State& state : sst.states) join_labels(state.moves);
  return sst;
}

}  // namespace bobbin
