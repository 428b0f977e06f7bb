#include "procedures/straightline/cuts.h"

#include "automata/graph.h"
#include "automata/operations.h"
#include "base/hash.h"

namespace bobbin {
namespace {

// The states of `automaton` that a word of `shape` leads to from one of `starts`.
std::vector<StateId> reach(Budget& budget, const Automaton& automaton,
                           const std::vector<StateId>& starts, const Automaton& shape) {
  if (shape.states.empty()) return {};
  Numbering<std::pair<StateId, StateId>> pairs;
  Numbering<StateId> reached;
  for (const StateId start : starts) pairs.number({start, 0});
  for (std::uint32_t next = 0; next < pairs.size(); ++next) {
    const auto [state, position] = pairs[next];
    if (shape[position].accepting()) reached.number(state);
    budget.poll(1 + automaton[state].edges.size() * (1 + shape[position].edges.size() / 8));
    for (const Edge& edge : automaton[state].edges) {
      if (edge.silent()) pairs.number({edge.target, position});
      for (const Edge& step : shape[position].edges) {
        if (!(edge.label & step.label).empty()) pairs.number({edge.target, step.target});
      }
    }
  }
  return reached.keys();
}

Automaton shape_of(Context& context, Graph& graph, const Piece& piece) {
  Automaton shape = (*context.caches.languages)[graph.forward(piece.node)];
  if (!piece.before.word().empty()) {
    shape = concatenation(context, word_automaton(piece.before.word()), shape);
  }
  if (!piece.after.word().empty()) {
    shape = concatenation(context, shape, word_automaton(piece.after.word()));
  }
  return remove_silent_edges(context, std::move(shape));
}

}  // namespace

std::vector<Piece> pieces_of(Context& context, const Graph& graph, Term concatenation) {
  std::vector<Piece> pieces;
  Word literal;
  const auto take_literal = [&] { return context.terms.string(std::exchange(literal, {})); };
  for (const Term& part : concatenation.children()) {
    if (part.is_value() && !(pieces.empty() && &part == &concatenation.children().back())) {
      context.budget.poll(part.word().size());
      literal += part.word();
      continue;
    }
    if (!pieces.empty()) pieces.back().after = take_literal();
    pieces.push_back({graph.id_of(part), take_literal()});
  }
  pieces.back().after = take_literal();
  return pieces;
}

Cuts::Cuts(Context& context, Graph& graph, const std::vector<Piece>& pieces,
           const Automaton& automaton)
    : budget_(context.budget),
      automaton_(automaton),
      viable_(pieces.size() + 1, std::vector<bool>(automaton.size())) {
  for (const Piece& piece : pieces) shapes_.push_back(shape_of(context, graph, piece));
  std::vector<StateId> states;
  for (StateId state = 0; state < automaton.size(); ++state) {
    if (automaton[state].accepting()) states.push_back(state);
  }
  const Automaton backwards = transposed(automaton);
  for (std::size_t piece = pieces.size();; --piece) {
    for (const StateId state : states) viable_[piece][state] = true;
    if (piece == 0) break;
    states = reach(budget_, backwards, states,
                   remove_silent_edges(context, reversal(context, shapes_[piece - 1])));
  }
}

std::vector<StateId> Cuts::after(std::size_t piece, StateId from) const {
  std::vector<StateId> states = reach(budget_, automaton_, {from}, shapes_[piece]);
  std::erase_if(states, [&](StateId state) { return !viable_[piece + 1][state]; });
  return states;
}

}  // namespace bobbin
