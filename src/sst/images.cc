// The pre-image runs the automaton on what the transducer writes. For "<" -> "&lt;" and an
// automaton that counts letters, the edge on "<" counts 4 and every other edge counts 1.

#include "sst/images.h"

#include <algorithm>
#include <limits>

#include "automata/operations.h"
#include "base/hash.h"
#include "base/sort.h"
#include "sst/transducer_operations.h"

namespace bobbin {
namespace {

class Preimage {
 public:
  Preimage(Context& context, const Automaton& automaton)
      : budget_(context.budget), effects_(*context.caches.effects), automaton_(automaton) {}

  Automaton run(const Transducer& transducer) {
    state_of(0, 0);
    for (std::size_t next = 0; next < pairs_.size();) {  // it grows meanwhile
      const auto [left, right] = pairs_[next++];
      const StateId from = state_of(left, right);
      for (const Transducer::Move& move : transducer[left].moves) {
        read({move.label, right, move.effect}, move.output);
        for (const Edge& path : paths_) {
          const StateId target = state_of(move.target, path.target);
          result_[from].edges.push_back({path.label, target, path.effect});
        }
        if (move.output.size() == 1 && is_choice(move.output[0]))
          add_code_choices(from, right, move);
      }
      for (const Edge& edge : automaton_[right].edges) {
        if (!edge.silent()) continue;
        const StateId target = state_of(left, edge.target);
        result_[from].edges.push_back({kSilent, target, edge.effect});
      }
      for (const Transducer::Exit& exit : transducer[left].exits) {
        read({kSilent, right, exit.effect}, exit.output);
        for (const Edge& path : paths_) {
          for (const Effect last : automaton_[path.target].exits) {
            result_[from].exits.push_back(effects_.add(path.effect, last));
          }
        }
      }
    }
    return std::move(result_);
  }

  // Whether the transducer picks the letter freely from several.
  static bool is_choice(Symbol symbol) { return !symbol.copies && !symbol.letters.single(); }

 private:
  StateId state_of(StateId left, StateId right) {
    const auto [entry, added] = states_.try_emplace({left, right}, result_.size());
    if (added) {
      result_.add_state();
      pairs_.emplace_back(left, right);
    }
    return entry->second;
  }

  // Leaves in `paths_` the automaton's paths over `written`, each labelled with the input letters
  // on which it is possible. A chosen letter's code is taken as the lowest.
  void read(Edge start, const Output& written) {
    paths_.assign(1, start);
    budget_.poll();
    for (const Symbol symbol : written) {
      longer_.clear();
      for (const Edge& path : paths_) extend(path, symbol);
      budget_.poll(1 + longer_.size());
      if (longer_.size() > 1 && written.size() > 1) {
        sort_unique(longer_);
      }
      std::swap(paths_, longer_);
    }
  }

  void extend(const Edge& path, Symbol symbol) {
    const Range letters = symbol.copies ? shifted(path.label, symbol.shift) : symbol.letters;
    for (const Edge& edge : automaton_[path.target].edges) {
      if (edge.label.low > letters.high) break;
      const Range common = letters & edge.label;
      if (common.empty()) continue;
      const Effect effect = symbol.copies && !common.single()
                                ? effects_.shifted(edge.effect, symbol.shift)
                                : effects_.on_letter(edge.effect, common.low);
      longer_.push_back({symbol.copies ? shifted(common, -symbol.shift) : path.label, edge.target,
                         effects_.add(path.effect, effect)});
    }
  }

  // Where the automaton counts the code of a chosen letter, the input does not tell the code. It is
  // raised above the lowest by optional silent steps of 1, 2, 4... that sum to the range's width.
  void add_code_choices(StateId from, StateId right, const Transducer::Move& move) {
    for (const Edge& edge : automaton_[right].edges) {
      const Range common = move.output[0].letters & edge.label;
      if (common.size() < 2 || !effects_.reads_code(edge.effect)) continue;
      StateId current = result_.add_state();
      result_[from].edges.push_back(
          {move.label, current,
           effects_.add(move.effect, effects_.on_letter(edge.effect, common.low))});
      for (std::int64_t left = common.size() - 1, step = 1; left > 0; left -= step, step *= 2) {
        std::vector<Increment> raise;
        for (const Increment& one : effects_[edge.effect]) {
          raise.push_back({one.counter, one.per_code * std::min(step, left)});
        }
        const StateId next = left > step ? result_.add_state() : state_of(move.target, edge.target);
        result_[current].edges = {{kSilent, next}, {kSilent, next, effects_.make(raise)}};
        current = next;
      }
    }
  }

  Budget& budget_;
  Effects& effects_;
  const Automaton& automaton_;
  Automaton result_;
  HashMap<std::pair<StateId, StateId>, StateId> states_;
  std::vector<std::pair<StateId, StateId>> pairs_;
  std::vector<Edge> paths_;
  std::vector<Edge> longer_;
};

bool chooses_letters(const Transducer& transducer) {
  const auto chooses = [](const auto& step) {
    return std::ranges::any_of(step.output, Preimage::is_choice);
  };
  return std::ranges::any_of(transducer.states, [&](const Transducer::State& state) {
    return std::ranges::any_of(state.moves, chooses) || std::ranges::any_of(state.exits, chooses);
  });
}

}  // namespace

Automaton preimage(Context& context, const Transducer& transducer, const Automaton& automaton) {
  if (transducer.states.empty() || automaton.states.empty()) return {};
  Preimage builder(context, automaton);
  // Silent edges, and the steps that choose a code, fall between two letters of the output.
  Automaton result = has_silent_edges(automaton) || chooses_letters(transducer)
                         ? builder.run(letterwise(context, transducer))
                         : builder.run(transducer);
  return remove_silent_edges(context, std::move(result));
}

Automaton image(Context& context, const Transducer& transducer, const Automaton& automaton) {
  const Transducer restricted = letterwise(
      context,
      compose(context, identity_on(automaton), transducer, std::numeric_limits<std::size_t>::max())
          .value_or(Transducer()));
  Automaton result;
  for (const Transducer::State& state : restricted.states) {
    Automaton::State& copy = result.states.emplace_back();
    for (const Transducer::Move& move : state.moves) {
      Range label = kSilent;
      for (const Symbol symbol : move.output) {
        label = symbol.copies ? shifted(move.label, symbol.shift) : symbol.letters;
      }
      copy.edges.push_back({label, move.target, move.effect});
    }
    for (const Transducer::Exit& exit : state.exits) copy.exits.push_back(exit.effect);
  }
  return remove_silent_edges(context, std::move(result));
}

}  // namespace bobbin
