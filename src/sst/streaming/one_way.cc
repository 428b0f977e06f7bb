// Going backwards from the output, each state learns how its registers will begin the output: as
// r0 "[" r1, say. The transducer guesses that prefix and has already written it, so a move writes
// only what its update puts after the last register. That fails if a letter just read must go
// before a register.
#include "sst/streaming/one_way.h"

#include <algorithm>

#include "base/hash.h"
#include "sst/transducer_operations.h"

namespace bobbin {
namespace {

using Item = Sst::Item;
using Expression = Sst::Expression;

// How many prefixes a state may have on average, and by how much one may outgrow every update.
constexpr std::size_t kPrefixesPerState = 40;
constexpr std::size_t kMostGrowth = 8;

// Moves all that follows the last register out of the expression.
Output take_tail(Expression& expression) {
  const auto end =
      std::ranges::find_if(expression.rbegin(), expression.rend(), &Item::is_register).base();
  Output tail;
  for (const Item item : std::span(end, expression.end()))
    tail.push_back(item.is_copy() ? Symbol::copy(item.value) : Symbol::of(item.value));
  expression.erase(end, expression.end());
  return tail;
}

std::size_t longest_expression(const Sst& sst) {
  std::size_t longest = 1;
  for (const Sst::State& state : sst.states) {
    for (const Expression& output : state.outputs) longest = std::max(longest, output.size());
    for (const Sst::Move& move : state.moves) {
      for (const Expression& expression : move.update)
        longest = std::max(longest, expression.size());
    }
  }
  return longest;
}

// A run starts with empty registers, so it owes the letters between them.
void add_start(Transducer& transducer, StateId state, Expression prefix) {
  std::erase_if(prefix, [](Item item) { return item.is_register(); });
  const Output owed = take_tail(prefix);
  for (Transducer::Move move : transducer[state].moves) {
    move.output.insert(move.output.begin(), owed.begin(), owed.end());
    transducer[0].moves.push_back(std::move(move));
  }
  for (Transducer::Exit exit : transducer[state].exits) {
    exit.output.insert(exit.output.begin(), owed.begin(), owed.end());
    transducer[0].exits.push_back(std::move(exit));
  }
}

}  // namespace

std::optional<Transducer> as_one_way(Context& context, const Sst& sst) {
  const std::vector<std::vector<MoveInto>> entering = moves_into(sst);
  const std::size_t longest = kMostGrowth * longest_expression(sst);
  Numbering<std::pair<StateId, Expression>> guesses;
  Transducer result;
  const auto state_of = [&](StateId state, const Expression& prefix) -> Transducer::State& {
    const StateId number = 1 + guesses.number({state, prefix});
    result.states.resize(1 + guesses.size());
    return result[number];
  };
  for (StateId state = 0; state < sst.size(); ++state) {
    for (Expression output : sst[state].outputs) {
      Output tail = take_tail(output);
      state_of(state, output).exits.push_back({std::move(tail)});
    }
  }
  for (StateId next = 0; next < guesses.size(); ++next) {
    const auto [state, prefix] = guesses[next];
    if (prefix.size() > longest || next > kPrefixesPerState * sst.size()) return std::nullopt;
    for (const auto& [source, move] : entering[state]) {
      context.budget.poll(2 + prefix.size());
      Expression earlier;
      for (const Item& item : prefix) {
        for (const Item part :
             item.is_register() ? std::span(move->update[item.value]) : std::span(&item, 1)) {
          earlier.push_back(part.is_copy() && move->label.single()
                                ? Item::letter(part.written(move->label.low))
                                : part);
        }
      }
      Output tail = take_tail(earlier);
      if (std::ranges::any_of(earlier, &Item::is_copy) ||
          std::ranges::count(tail, true, &Symbol::copies) > 1)
        return std::nullopt;
      state_of(source, earlier).moves.push_back({move->label, 1 + next, std::move(tail)});
    }
  }
  for (StateId guess = 0; guess < guesses.size(); ++guess) {
    if (guesses[guess].first == 0) add_start(result, 1 + guess, guesses[guess].second);
  }
  return minimise(context, tidy(context, std::move(result)));
}

}  // namespace bobbin
