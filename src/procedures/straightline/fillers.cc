#include "procedures/straightline/fillers.h"

#include "automata/graph.h"
#include "automata/operations.h"
#include "base/hash.h"
#include "base/limits.h"

namespace bobbin {
namespace {

constexpr const char* kTooMany = "a variable replacement under a large regex";

StateId successor(const Automaton& automaton, StateId state, Letter letter) {
  if (state == automaton.size()) return state;
  for (const Edge& edge : automaton[state].edges) {
    if (edge.label.contains(letter)) return edge.target;
  }
  return automaton.size();
}

}  // namespace

FillerClasses::FillerClasses(Context& context, const Automaton& automaton) : context_(context) {
  std::optional<Automaton> deterministic =
      determinise(context, automaton, limit<"straight-line.filler-states">(context));
  if (!deterministic) throw GaveUp(kTooMany);
  deterministic_ = std::move(*deterministic);
  Numbering<std::vector<StateId>> found;
  std::vector<StateId> moves;
  for (StateId state = 0; state < deterministic_.size(); ++state) moves.push_back(state);
  found.number(moves);
  const std::vector<Range> letters = letter_classes(deterministic_);
  while (classes_.size() < found.size()) {
    if (found.size() > limit<"straight-line.filler-classes">(context)) throw GaveUp(kTooMany);
    const StateId current = classes_.add_state();
    for (const Range range : letters) {
      context.budget.poll(1 + moves.size() / 4);
      moves = found[current];
      for (StateId& state : moves) state = successor(deterministic_, state, range.low);
      classes_[current].edges.push_back({range, found.number(moves)});
    }
  }
  moves_ = found.keys();
}

Automaton FillerClasses::fillers(std::size_t index) const {
  Automaton result = classes_;
  result.states[index].exits = {Effect::None};
  return tidy(context_, std::move(result));
}

Automaton FillerClasses::with_holes(std::size_t index) const {
  Automaton result = deterministic_;
  for (StateId state = 0; state < result.size(); ++state) {
    const StateId target = moves_[index][state];
    if (target != result.size()) result[state].edges.push_back({Range::of(hole_letter()), target});
  }
  return tidy(context_, std::move(result));
}

}  // namespace bobbin
