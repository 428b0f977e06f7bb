#include "sst/delay.h"

#include <algorithm>
#include <tuple>

#include "automata/operations.h"
#include "base/graph.h"
#include "base/hash.h"
#include "base/limits.h"
#include "sst/transducer_operations.h"
#include "sst/trim.h"

namespace bobbin {
namespace {

// A letter of a wider range is not remembered, apart from two samples.
constexpr std::uint32_t kMaxRememberedRange = 32;

// The two transducers side by side.
struct Lockstep {
  struct Move {
    Range label;
    StateId target;
    const Output* left;
    const Output* right;
  };
  std::vector<Move> moves;
  std::vector<std::pair<const Output*, const Output*>> exits;
};

std::vector<Lockstep> square(Budget& budget, const Transducer& a, const Transducer& b) {
  static const Output kNothing;
  if (a.states.empty() || b.states.empty()) return {};
  std::vector<Lockstep> result;
  Numbering<std::pair<StateId, StateId>> pairs;
  pairs.number({0, 0});
  while (result.size() < pairs.size()) {
    const auto [p, q] = pairs[result.size()];
    budget.poll(1 + a[p].moves.size() * (1 + b[q].moves.size() / 16));
    Lockstep& pair = result.emplace_back();
    for (const Transducer::Move& left : a[p].moves) {
      if (left.silent()) {
        pair.moves.push_back({kSilent, pairs.number({left.target, q}), &left.output, &kNothing});
        continue;
      }
      for (const Transducer::Move& right : b[q].moves) {
        const Range common = left.label & right.label;
        if (common.empty()) continue;
        pair.moves.push_back(
            {common, pairs.number({left.target, right.target}), &left.output, &right.output});
      }
    }
    for (const Transducer::Move& right : b[q].moves) {
      if (!right.silent()) continue;
      pair.moves.push_back({kSilent, pairs.number({p, right.target}), &kNothing, &right.output});
    }
    for (const auto& left : a[p].exits) {
      for (const auto& right : b[q].exits) pair.exits.emplace_back(&left.output, &right.output);
    }
  }
  return trim(budget, std::move(result));
}

// The pairs from which the left transducer may still write.
std::vector<bool> left_writes(Budget& budget, const std::vector<Lockstep>& pairs) {
  const Adjacency sources(pairs.size(), [&](const auto& add) {
    for (StateId pair = 0; pair < pairs.size(); ++pair) {
      for (const Lockstep::Move& move : pairs[pair].moves) add(move.target, pair);
    }
  });
  std::vector<StateId> stack;
  for (StateId pair = 0; pair < pairs.size(); ++pair) {
    if (!std::ranges::all_of(pairs[pair].moves, &Output::empty, &Lockstep::Move::left) ||
        !std::ranges::all_of(pairs[pair].exits,
                             [](const auto& exit) { return exit.first->empty(); })) {
      stack.push_back(pair);
    }
  }
  std::vector<bool> writes(pairs.size());
  while (!stack.empty()) {
    const StateId pair = stack.back();
    stack.pop_back();
    if (writes[pair]) continue;
    writes[pair] = true;
    budget.poll(1 + sources[pair].size());
    stack.insert(stack.end(), sources[pair].begin(), sources[pair].end());
  }
  return writes;
}

enum class Lead : std::uint8_t { Left, Right, Mismatch, Untracked };
// Who is ahead and by which letters. With no letters, it is Left.
using Delay = std::pair<Lead, Word>;

// The outcome of one step on a range of letters.
struct Advance {
  Delay delay;
  std::optional<Letter> special;  // set if that letter of the range behaves unlike the rest
  bool remembers = false;         // the new delay would hold the letter read
};

Output pending_then(const Delay& delay, Lead side, const Output& written, Range label) {
  Output all = delay.first == side ? output_of(delay.second) : Output();
  for (const Symbol symbol : written) {
    all.push_back(symbol.copies && label.single() ? Symbol::of(label.low + symbol.shift) : symbol);
  }
  return all;
}

Advance advance(const Delay& delay, Range label, const Output& left_written,
                const Output& right_written) {
  if (delay.first == Lead::Mismatch || delay.first == Lead::Untracked) return {delay};
  const Output left = pending_then(delay, Lead::Left, left_written, label);
  const Output right = pending_then(delay, Lead::Right, right_written, label);
  const auto chosen = [](Symbol symbol) { return !symbol.copies && !symbol.letters.single(); };
  if (std::ranges::any_of(left, chosen) || std::ranges::any_of(right, chosen)) {
    return {{Lead::Untracked, {}}};
  }
  const auto [left_rest, right_rest] = std::ranges::mismatch(left, right);
  if (left_rest != left.end() && right_rest != right.end()) {
    Advance result{{Lead::Mismatch, {}}};
    if (left_rest->copies != right_rest->copies) {
      const auto [fixed, copy] = left_rest->copies ? std::pair(*right_rest, *left_rest)
                                                   : std::pair(*left_rest, *right_rest);
      const Letter matching = fixed.letters.low - copy.shift;
      if (label.contains(matching)) result.special = matching;
    }
    return result;
  }
  const bool right_ahead = right_rest != right.end();
  Advance result{{right_ahead ? Lead::Right : Lead::Left, {}}};
  for (const Symbol symbol :
       right_ahead ? std::span(right_rest, right.end()) : std::span(left_rest, left.end())) {
    result.remembers |= symbol.copies;
    result.delay.second.push_back(symbol.letters.low);
  }
  return result;
}

class DelaySearch {
 public:
  DelaySearch(Context& context, std::vector<Lockstep> pairs, Outputs wanted, int further_delays)
      : context_(context),
        pairs_(std::move(pairs)),
        wanted_(wanted),
        visited_(pairs_.size()),
        further_delays_(further_delays) {}

  LanguageBounds run() {
    if (pairs_.empty()) return {};
    if (wanted_ == Outputs::NotPrefix) left_writes_ = left_writes(context_.budget, pairs_);
    Automaton under;
    std::vector<StateId> doubtful;
    state_of(0, {Lead::Left, {}});
    while (under.size() < states_.size()) {
      const auto [pair, delay] = states_[under.size()];
      Automaton::State& state = under.states.emplace_back();
      for (const Lockstep::Move& move : pairs_[pair].moves) add_edges(state, delay, move);
      for (const auto& [left, right] : pairs_[pair].exits) {
        const Delay last = advance(delay, kSilent, *left, *right).delay;
        if (last.first == Lead::Untracked) {
          doubtful.push_back(under.size() - 1);
        } else if (is_wanted(last)) {
          state.exits = {Effect::None};
        }
      }
    }
    context_.statistics.keep_largest("delay.states", under.size());
    Automaton over = under;
    for (const StateId state : doubtful) over[state].exits = {Effect::None};
    under = finish(std::move(under));
    return {under, doubtful.empty() ? under : finish(std::move(over))};
  }

 private:
  // At the end of the input.
  bool is_wanted(const Delay& delay) const {
    if (delay == Delay{Lead::Left, {}}) return wanted_ == Outputs::Agree;
    return wanted_ == Outputs::Differ ||
           (wanted_ == Outputs::NotPrefix && delay.first != Lead::Right);
  }

  Automaton finish(Automaton automaton) {
    if (std::ranges::none_of(automaton.states, &Automaton::State::accepting)) return {};
    return reduce(context_, remove_silent_edges(context_, std::move(automaton)));
  }

  StateId state_of(StateId pair, Delay delay) {
    const bool tracked = delay.first == Lead::Left || delay.first == Lead::Right;
    if (tracked && !states_.contains({pair, delay})) {
      if (visited_[pair] && further_delays_-- <= 0) delay = {Lead::Untracked, {}};
      visited_[pair] = true;
    }
    return states_.number({pair, delay});
  }

  void add_edges(Automaton::State& state, const Delay& delay, const Lockstep::Move& move) {
    std::vector<Range> labels{move.label};
    while (!labels.empty()) {
      const Range label = labels.back();
      labels.pop_back();
      context_.budget.poll(4 + delay.second.size() / 8);
      Advance step = advance(delay, label, *move.left, *move.right);
      const bool left_is_behind =
          step.delay.first == Lead::Right || step.delay == Delay{Lead::Left, {}};
      if (wanted_ == Outputs::NotPrefix && left_is_behind && !left_writes_[move.target]) continue;
      if (step.remembers && label.size() <= kMaxRememberedRange) step.special = label.low;
      if (const std::optional<Letter> letter = step.special) {
        labels.push_back(Range::of(*letter));
        if (*letter > label.low) labels.push_back({label.low, *letter - 1});
        if (*letter < label.high) labels.push_back({*letter + 1, label.high});
        continue;
      }
      if (step.remembers) {
        const Letter sample = std::min<Letter>(nicest_letter(label), label.high - 1);
        labels.insert(labels.end(), {Range::of(sample), Range::of(sample + 1)});
        step.delay = {Lead::Untracked, {}};
      }
      if (step.delay.first == Lead::Mismatch && wanted_ == Outputs::Agree) continue;
      state.edges.push_back({label, state_of(move.target, std::move(step.delay))});
    }
  }

  Context& context_;
  std::vector<Lockstep> pairs_;
  Outputs wanted_;
  Numbering<std::pair<StateId, Delay>> states_;
  std::vector<bool> visited_;
  std::vector<bool> left_writes_;
  int further_delays_;  // that may still be tracked
};

}  // namespace

LanguageBounds compare_outputs(Context& context, const Transducer& a, const Transducer& b,
                               Outputs wanted) {
  return DelaySearch(context, square(context.budget, a, b), wanted,
                     static_cast<int>(limit<"straight-line.further-delays">(context)))
      .run();
}

bool always_agree(Context& context, const Transducer& a, const Transducer& b) {
  return DelaySearch(context, square(context.budget, a, b), Outputs::Differ, 0)
      .run()
      .over.states.empty();
}

}  // namespace bobbin
