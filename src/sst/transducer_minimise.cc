// Minimisation of one-way transducers, by Moore's refinement over moves in a canonical form.

#include <algorithm>
#include <map>
#include <tuple>

#include "sst/transducer_operations.h"

namespace bobbin {
namespace {

using Move = Transducer::Move;

// Refinement takes a round for each state of a chain; past this many, the states stay apart.
constexpr int kMaxRounds = 24;

// Whether a move on one letter writes what `pattern` would write on it.
bool fits(const Move& single, const Output& pattern) {
  return std::ranges::equal(single.output, pattern, [&](Symbol written, Symbol wanted) {
    return written == (wanted.copies ? Symbol::of(single.label.low + wanted.shift) : wanted);
  });
}

// Extends `left` over `right` if one output serves both. Moves on one letter do not copy.
bool absorb(Move& left, const Move& right) {
  if (left.silent() || left.label.high + 1 != right.label.low || left.target != right.target ||
      left.effect != right.effect || left.output.size() != right.output.size()) {
    return false;
  }
  if (left.output != right.output) {
    Output pattern = left.label.single() ? right.output : left.output;
    if (left.label.single() && right.label.single()) {
      Symbol& differing = *std::ranges::mismatch(pattern, left.output).in1;
      differing = Symbol::copy(static_cast<std::int32_t>(differing.letters.low - right.label.low));
    }
    const auto served = [&](const Move& move) {
      return move.label.single() ? fits(move, pattern) : move.output == pattern;
    };
    if (!served(left) || !served(right)) return false;
    left.output = std::move(pattern);
  }
  left.label.high = right.label.high;
  return true;
}

std::vector<Move> canonical(std::vector<Move> moves, const std::vector<StateId>& block) {
  for (Move& move : moves) {
    move.target = block[move.target];
    if (!move.label.single()) continue;
    for (Symbol& symbol : move.output) {
      if (symbol.copies) symbol = Symbol::of(move.label.low + symbol.shift);
    }
  }
  std::ranges::sort(moves, [](const Move& a, const Move& b) {
    return std::tie(a.target, a) < std::tie(b.target, b);
  });
  std::vector<Move> merged;
  for (Move& move : moves) {
    if (merged.empty() || (merged.back() != move && !absorb(merged.back(), move))) {
      merged.push_back(std::move(move));
    }
  }
  return merged;
}

// The coarsest blocks of states that behave alike, numbered by first member.
std::vector<StateId> bisimulation(Context& context, const Transducer& transducer) {
  using Signature = std::tuple<StateId, std::vector<Transducer::Exit>, std::vector<Move>>;
  std::vector<StateId> block(transducer.size());
  std::size_t blocks = 1;
  for (int round = 0; blocks < transducer.size(); ++round) {
    std::map<Signature, StateId> numbers;
    std::vector<StateId> refined;
    for (StateId state = 0; state < transducer.size(); ++state) {
      const auto& [moves, exits] = transducer[state];
      context.budget.poll(4 * (1 + moves.size()));
      const auto next = static_cast<StateId>(numbers.size());
      refined.push_back(
          round == kMaxRounds
              ? state
              : numbers.emplace(Signature{block[state], exits, canonical(moves, block)}, next)
                    .first->second);
    }
    block = std::move(refined);
    if (round == kMaxRounds || std::exchange(blocks, numbers.size()) == numbers.size()) break;
  }
  return block;
}

}  // namespace

Transducer minimise(Context& context, Transducer transducer) {
  transducer = tidy(context, std::move(transducer));
  const std::vector<StateId> block = bisimulation(context, transducer);
  Transducer result;
  for (StateId state = 0; state < transducer.size(); ++state) {
    if (block[state] != result.size()) continue;
    auto& [moves, exits] = transducer[state];
    result.states.push_back({canonical(std::move(moves), block), std::move(exits)});
  }
  return tidy(context, std::move(result));
}

}  // namespace bobbin
