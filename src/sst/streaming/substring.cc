// Fukuda 2020, chapter 4. The new SST runs the old one, and at some moment marks a letter that is
// being written. From then on its state knows the register that holds the mark, and one more
// register has that register's content up to the mark.
//
// If x holds the mark and a move sets y := "a" z x "b", the mark may pass to y, and then
// prefix := "a" z prefix. If x is copied twice, either copy may be the marked one. A run whose mark
// is dropped has no output.
//
// The thesis builds one such SST for each letter that may be marked. Here the mark keeps the
// letter, so one serves them all.
#include "sst/streaming/substring.h"

#include "base/hash.h"
#include "sst/streaming/tidy.h"

namespace bobbin {
namespace {

using Item = Sst::Item;
using Expression = Sst::Expression;

constexpr RegisterId kUnmarked = ~RegisterId{0};

// Every way to end the expression at the mark, which is in register `holder` or else is put on one
// of the expression's own letters.
std::vector<Expression> cuts(Budget& budget, const Expression& expression, RegisterId holder,
                             RegisterId prefix) {
  std::vector<Expression> found;
  for (auto item = expression.begin(); item != expression.end(); ++item) {
    if (holder == kUnmarked ? item->is_register() : *item != Item::content(holder)) continue;
    Expression& cut = found.emplace_back(expression.begin(), item);
    cut.push_back(holder == kUnmarked ? Item{item->kind, item->value + kMark}
                                      : Item::content(prefix));
    budget.poll(cut.size());
  }
  return found;
}

}  // namespace

Sst substring_sst(Context& context, const Sst& sst) {
  Budget& budget = context.budget;
  Sst result;
  Numbering<std::pair<StateId, RegisterId>> states;
  if (sst.size() != 0) states.number({0, kUnmarked});
  while (result.size() < states.size()) {
    const auto [old_state, holder] = states[result.size()];
    const RegisterId prefix = sst[old_state].registers;
    Sst::State state{prefix + 1};
    const auto add_move = [&](Sst::Move move, RegisterId next_holder, Expression next_prefix) {
      budget.poll(1 + move.update.size());
      move.target = states.number({move.target, next_holder});
      move.update.push_back(std::move(next_prefix));
      state.moves.push_back(std::move(move));
    };
    for (const Sst::Move& move : sst[old_state].moves) {
      if (holder == kUnmarked) add_move(move, kUnmarked, {});
      for (RegisterId id = 0; id < move.update.size(); ++id) {
        for (Expression& cut : cuts(budget, move.update[id], holder, prefix)) {
          add_move(move, id, std::move(cut));
        }
      }
    }
    for (const Expression& output : sst[old_state].outputs) {
      if (holder == kUnmarked) state.outputs.emplace_back();
      for (Expression& cut : cuts(budget, output, holder, prefix)) {
        state.outputs.push_back(std::move(cut));
      }
    }
    result.states.push_back(std::move(state));
  }
  return tidy(context, std::move(result));
}

}  // namespace bobbin
