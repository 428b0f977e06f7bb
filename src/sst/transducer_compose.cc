// Composition of one-way transducers. A state is a pair; a move of the first transducer is followed
// by every way in which the second can read what it wrote.

#include "base/hash.h"
#include "sst/transducer_operations.h"

namespace bobbin {
namespace {

using Move = Transducer::Move;

class Composer {
 public:
  Composer(Context& context, const Transducer& second)
      : budget_(context.budget), effects_(*context.caches.effects), second_(second) {}

  std::optional<Transducer> run(const Transducer& first, std::size_t max_states) {
    Transducer result;
    pairs_.number({0, 0});
    while (result.size() < pairs_.size()) {
      if (pairs_.size() > max_states) return std::nullopt;
      const auto [left, right] = pairs_[result.size()];
      Transducer::State& state = result.states.emplace_back();
      for (const Move& move : first[left].moves) {
        for (Move& path : read({move.label, right, {}, move.effect}, move.output)) {
          path.target = pairs_.number({move.target, path.target});
          state.moves.push_back(std::move(path));
        }
      }
      for (Move move : second_[right].moves) {
        if (!move.silent()) continue;
        move.target = pairs_.number({left, move.target});
        state.moves.push_back(std::move(move));
      }
      for (const Transducer::Exit& exit : first[left].exits) add_exits(state, right, exit);
    }
    return result;
  }

 private:
  void add_exits(Transducer::State& state, StateId right, const Transducer::Exit& exit) {
    for (const Move& path : read({kSilent, right, {}, exit.effect}, exit.output)) {
      for (const Transducer::Exit& last : second_[path.target].exits) {
        Output output = path.output;
        output.insert(output.end(), last.output.begin(), last.output.end());
        state.exits.push_back({std::move(output), effects_.add(path.effect, last.effect)});
      }
    }
  }

  // The second transducer's paths over `written`. A path's label is the part of the first
  // transducer's label on which it is possible.
  std::vector<Move> read(Move start, const Output& written) {
    std::vector<Move> paths{std::move(start)};
    for (const Symbol symbol : written) {
      for (const Move& path : std::exchange(paths, {})) {
        const Range letters = symbol.copies ? shifted(path.label, symbol.shift) : symbol.letters;
        for (const Move& move : second_[path.target].moves) {
          if (move.label.low > letters.high) break;
          const Range common = letters & move.label;
          if (!common.empty()) paths.push_back(extend(path, symbol, common, move));
        }
      }
    }
    return paths;
  }

  Move extend(Move path, Symbol symbol, Range common, const Move& move) {
    budget_.poll(1 + (path.output.size() + move.output.size()) / 16);
    if (symbol.copies) path.label = shifted(common, -symbol.shift);
    for (const Symbol next : move.output) {
      if (!next.copies) {
        path.output.push_back(next);
      } else if (symbol.copies) {
        path.output.push_back(Symbol::copy(symbol.shift + next.shift));
      } else {
        path.output.push_back({shifted(common, next.shift)});
      }
    }
    path.target = move.target;
    path.effect = effects_.add(path.effect, move.effect);
    return path;
  }

  Budget& budget_;
  Effects& effects_;
  const Transducer& second_;
  Numbering<std::pair<StateId, StateId>> pairs_;
};

}  // namespace

std::optional<Transducer> compose(Context& context, const Transducer& first,
                                  const Transducer& second, std::size_t max_states) {
  if (first.states.empty() || second.states.empty()) return Transducer();
  Composer composer(context, second);
  // A silent move of the second may fall between any two letters that the first writes.
  std::optional<Transducer> result = has_silent_moves(second)
                                         ? composer.run(letterwise(context, first), max_states)
                                         : composer.run(first, max_states);
  if (!result) return std::nullopt;
  return tidy(context, std::move(*result));
}

}  // namespace bobbin
