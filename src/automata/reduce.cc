// The subset construction, and the reductions built on it and on bisimulation.
#include <algorithm>
#include <limits>
#include <tuple>

#include "automata/graph.h"
#include "automata/operations.h"
#include "automata/sweep.h"
#include "base/hash.h"

namespace bobbin {
namespace {

using Subset = std::vector<StateId>;

// Marks the states that plainly accept whatever any state does. A subset with one needs no other.
std::vector<bool> universal_states(const Automaton& automaton) {
  std::vector<bool> universal(automaton.size());
  if (!is_plain(automaton)) return universal;
  for (StateId state = 0; state < automaton.size(); ++state) {
    for (const Edge& edge : automaton[state].edges) {
      if (edge.label.high > max_letter()) return std::vector<bool>(automaton.size());
      if (edge == Edge{Range::alphabet(), state}) universal[state] = automaton[state].accepting();
    }
  }
  return universal;
}

class SubsetConstruction {
 public:
  SubsetConstruction(Context& context, const Automaton& automaton)
      : context_(context), automaton_(automaton), universal_(universal_states(automaton)) {}

  std::optional<Automaton> run(std::size_t max_states, Steps max_steps) {
    if (automaton_.size() == 0) return Automaton();
    const Steps start = context_.budget.steps();
    Automaton result;
    subsets_.number({0});
    while (result.size() < subsets_.size()) {
      if (subsets_.size() > max_states || context_.budget.steps() - start > max_steps) {
        return std::nullopt;
      }
      result.states.push_back(expand(result.size()));
    }
    return tidy(context_, std::move(result));
  }

 private:
  Automaton::State expand(StateId subset) {
    Automaton::State state;
    edges_.clear();
    for (const StateId member : subsets_[subset]) {
      const Automaton::State& source = automaton_[member];
      edges_.insert(edges_.end(), source.edges.begin(), source.edges.end());
      state.exits.insert(state.exits.end(), source.exits.begin(), source.exits.end());
    }
    sort_unique(state.exits);
    context_.budget.poll(1 + edges_.size());
    std::ranges::sort(edges_, [](const Edge& a, const Edge& b) {
      return std::tie(a.effect, a.label.low) < std::tie(b.effect, b.label.low);
    });
    for (auto first = edges_.begin(); first != edges_.end();) {
      const Effect effect = first->effect;
      const auto last =
          std::find_if(first, edges_.end(), [&](const Edge& e) { return e.effect != effect; });
      sweep_labels<Edge>({first, last}, [&](Range piece, std::span<const Edge> covering) {
        state.edges.push_back({piece, targets_of(covering), effect});
      });
      first = last;
    }
    return state;
  }

  StateId targets_of(std::span<const Edge> edges) {
    context_.budget.poll(1 + edges.size() / 2);
    targets_.clear();
    for (const Edge& edge : edges) {
      if (universal_[edge.target]) return subsets_.number({edge.target});
      targets_.push_back(edge.target);
    }
    sort_unique(targets_);
    return subsets_.number(targets_);
  }

  Context& context_;
  const Automaton& automaton_;
  std::vector<bool> universal_;
  Numbering<Subset> subsets_;
  std::vector<Edge> edges_;
  Subset targets_;
};

Automaton quotient(Context& context, Automaton automaton, const std::vector<StateId>& classes) {
  const StateId count = *std::ranges::max_element(classes) + 1;
  if (count == automaton.size()) return automaton;
  Automaton result;
  result.states.resize(count);
  for (StateId state = 0; state < automaton.size(); ++state) {
    Automaton::State& merged = result[classes[state]];
    for (const Edge& edge : automaton[state].edges) {
      merged.edges.push_back({edge.label, classes[edge.target], edge.effect});
    }
    const std::vector<Effect>& exits = automaton[state].exits;
    merged.exits.insert(merged.exits.end(), exits.begin(), exits.end());
  }
  return tidy(context, std::move(result));
}

Automaton merge_equal_futures(Context& context, Automaton automaton) {
  const std::vector<StateId> classes = bisimulation_classes(context, automaton);
  return quotient(context, std::move(automaton), classes);
}

Automaton merge_equal_pasts(Context& context, Automaton automaton) {
  Automaton backward = transposed(automaton);
  backward[0].exits = {Effect::None};
  return quotient(context, std::move(automaton), bisimulation_classes(context, backward));
}

// In a deterministic automaton the new numbers do not depend on the old ones.
Automaton numbered_breadth_first(Automaton automaton) {
  std::vector<StateId> number(automaton.size(), kNoState);
  std::vector<StateId> order{0};
  number[0] = 0;
  Automaton result;
  result.states.reserve(automaton.size());
  while (result.size() < order.size()) {
    Automaton::State state = std::move(automaton[order[result.size()]]);
    std::ranges::sort(state.edges, [](const Edge& a, const Edge& b) {
      return std::tie(a.label, a.effect, a.target) < std::tie(b.label, b.effect, b.target);
    });
    for (Edge& edge : state.edges) {
      if (number[edge.target] == kNoState) {
        number[edge.target] = static_cast<StateId>(order.size());
        order.push_back(edge.target);
      }
      edge.target = number[edge.target];
    }
    std::ranges::sort(state.edges);
    result.states.push_back(std::move(state));
  }
  return result;
}

// The minimal deterministic automaton, if it is found in linear time and is no larger. It may have
// a few times the edges, since it spells out "any other letter" as intervals.
std::optional<Automaton> cheaply_minimised(Context& context, const Automaton& automaton) {
  if (has_silent_edges(automaton)) return std::nullopt;
  const std::size_t edges = edge_count(automaton);
  std::optional<Automaton> result =
      SubsetConstruction(context, automaton)
          .run(3 * std::size_t{automaton.size()} + 32, 40 * edges + 2000);
  if (!result) return std::nullopt;
  result = merge_equal_futures(context, std::move(*result));
  if (result->size() > automaton.size() || edge_count(*result) > 6 * edges) return std::nullopt;
  return result;
}

}  // namespace

Automaton reduce(Context& context, Automaton automaton) {
  automaton = remove_silent_edges(context, std::move(automaton));
  if (automaton.size() == 0) return automaton;
  automaton = merge_equal_futures(context, std::move(automaton));
  if (!is_deterministic(automaton)) {
    if (std::optional<Automaton> minimal = cheaply_minimised(context, automaton)) {
      return numbered_breadth_first(std::move(*minimal));
    }
    const StateId before = automaton.size();
    automaton = merge_equal_pasts(context, std::move(automaton));
    if (automaton.size() < before) automaton = merge_equal_futures(context, std::move(automaton));
  }
  return numbered_breadth_first(std::move(automaton));
}

std::optional<Automaton> determinise(Context& context, const Automaton& automaton,
                                     std::size_t max_states) {
  return SubsetConstruction(context, automaton).run(max_states, kUnlimited);
}

Automaton complement(Context& context, const Automaton& automaton) {
  Automaton result = determinise(context, remove_silent_edges(context, automaton),
                                 std::numeric_limits<std::size_t>::max())
                         .value_or(Automaton());
  const StateId sink = result.add_state();
  for (Automaton::State& state : result.states) {
    const std::vector<Range> gaps = uncovered_letters<Edge>(state.edges);
    for (Edge& edge : state.edges) edge.label = edge.label & Range::alphabet();
    for (const Range gap : gaps) state.edges.push_back({gap, sink});
    state.exits.assign(state.accepting() ? 0 : 1, Effect::None);
  }
  return tidy(context, std::move(result));
}

}  // namespace bobbin
