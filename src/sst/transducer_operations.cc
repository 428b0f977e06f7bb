#include "sst/transducer_operations.h"

#include <algorithm>

#include "base/sort.h"
#include "sst/trim.h"

namespace bobbin {
namespace {

using Move = Transducer::Move;
using Exit = Transducer::Exit;

// Adds a path from `from` that does what `move` does, a symbol at a time.
void add_letterwise(Transducer& result, StateId from, const Move& move) {
  const auto copy = std::ranges::find_if(move.output, &Symbol::copies);
  const std::size_t reading = copy == move.output.end() ? 0 : copy - move.output.begin();
  const std::size_t steps = std::max<std::size_t>(move.output.size(), 1);
  for (std::size_t step = 0; step < steps; ++step) {
    Move next{step == reading ? move.label : kSilent,
              step + 1 == steps ? move.target : result.add_state()};
    if (!move.output.empty()) next.output = {move.output[step]};
    if (step == 0) next.effect = move.effect;
    result[std::exchange(from, next.target)].moves.push_back(next);
  }
}

Move inverted(const Move& move) {
  Move result{kSilent, move.target, {}, move.effect};
  if (!move.output.empty()) {
    const Symbol symbol = move.output[0];
    if (symbol.copies) {
      result.label = shifted(move.label, symbol.shift);
      result.output = {Symbol::copy(-symbol.shift)};
      return result;
    }
    result.label = symbol.letters;
  }
  if (!move.silent()) result.output = {Symbol{move.label}};
  return result;
}

}  // namespace

bool has_silent_moves(const Transducer& transducer) {
  return std::ranges::any_of(transducer.states, [](const Transducer::State& state) {
    return std::ranges::any_of(state.moves, &Move::silent);
  });
}

Transducer tidy(Context& context, Transducer transducer) {
  transducer.states = trim(context.budget, std::move(transducer.states));
  for (Transducer::State& state : transducer.states) {
    sort_unique(state.moves);
    sort_unique(state.exits);
  }
  return transducer;
}

Transducer letterwise(Context& context, const Transducer& transducer) {
  Transducer result;
  result.states.resize(transducer.size());
  const StateId end = result.add_state();
  result[end].exits.emplace_back();
  for (StateId state = 0; state < transducer.size(); ++state) {
    for (const Move& move : transducer[state].moves) {
      context.budget.poll(1 + move.output.size());
      add_letterwise(result, state, move);
    }
    for (const Exit& exit : transducer[state].exits) {
      if (exit.output.empty()) {
        result[state].exits.push_back(exit);
      } else {
        add_letterwise(result, state, {kSilent, end, exit.output, exit.effect});
      }
    }
  }
  return transducer.states.empty() ? Transducer() : tidy(context, std::move(result));
}

Transducer reversal(Context& context, const Transducer& transducer) {
  if (transducer.states.empty()) return {};
  auto& effects = *context.caches.effects;
  // State q becomes q + 1. The new start does an exit and the move before it in one step.
  Transducer result;
  result.states.resize(transducer.size() + 1);
  result[1].exits.emplace_back();
  for (Exit exit : transducer[0].exits) {
    std::ranges::reverse(exit.output);
    result[0].exits.push_back(std::move(exit));
  }
  for (StateId state = 0; state < transducer.size(); ++state) {
    for (const Move& move : transducer[state].moves) {
      context.budget.poll(1 + move.output.size());
      const Output backwards(move.output.rbegin(), move.output.rend());
      result[move.target + 1].moves.push_back({move.label, state + 1, backwards, move.effect});
      for (const Exit& exit : transducer[move.target].exits) {
        Output output(exit.output.rbegin(), exit.output.rend());
        output.insert(output.end(), backwards.begin(), backwards.end());
        result[0].moves.push_back(
            {move.label, state + 1, std::move(output), effects.add(move.effect, exit.effect)});
      }
    }
  }
  return tidy(context, std::move(result));
}

Transducer inverse(Context& context, const Transducer& transducer) {
  Transducer result = letterwise(context, transducer);
  for (Transducer::State& state : result.states) {
    for (Move& move : state.moves) move = inverted(move);
  }
  return tidy(context, std::move(result));
}

Transducer concatenation(Context& context, Transducer first, const Transducer& second) {
  if (first.states.empty() || second.states.empty()) return {};
  const StateId offset = first.size();
  for (Transducer::State& state : first.states) {
    for (Exit& exit : std::exchange(state.exits, {})) {
      state.moves.push_back({kSilent, offset, std::move(exit.output), exit.effect});
    }
  }
  for (Transducer::State state : second.states) {
    for (Move& move : state.moves) move.target += offset;
    first.states.push_back(std::move(state));
  }
  return tidy(context, std::move(first));
}

Transducer identity_on(const Automaton& automaton) {
  Transducer result;
  for (const Automaton::State& state : automaton.states) {
    Transducer::State& copy = result.states.emplace_back();
    for (const Edge& edge : state.edges) {
      copy.moves.push_back(
          {edge.label, edge.target, edge.silent() ? Output() : Output{Symbol::copy()}});
    }
    if (state.accepting()) copy.exits.emplace_back();
  }
  return result;
}

}  // namespace bobbin
