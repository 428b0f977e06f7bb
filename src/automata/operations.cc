#include "automata/operations.h"

#include <algorithm>
#include <queue>
#include <tuple>

#include "automata/graph.h"
#include "automata/sweep.h"
#include "base/hash.h"

namespace bobbin {
namespace {

// The states on accepting runs. Normalises the edges of all that are reachable.
std::vector<bool> useful_states(Context& context, Automaton& automaton) {
  std::vector<bool> reached(automaton.size());
  std::vector<StateId> queue{0};
  reached[0] = true;
  for (std::size_t i = 0; i < queue.size(); ++i) {
    std::vector<Edge>& edges = automaton[queue[i]].edges;
    context.budget.poll(1 + edges.size() / 2);
    normalise_edges(edges);
    for (const Edge& edge : edges) {
      if (!reached[edge.target]) queue.push_back(edge.target);
      reached[edge.target] = true;
    }
  }
  std::erase_if(queue, [&](StateId state) { return !automaton[state].accepting(); });
  std::vector<bool> useful(automaton.size());
  for (const StateId state : queue) useful[state] = true;
  const Adjacency predecessors = predecessors_of(automaton);
  for (std::size_t i = 0; i < queue.size(); ++i) {
    for (const StateId source : predecessors[queue[i]]) {
      if (!reached[source] || useful[source]) continue;
      useful[source] = true;
      queue.push_back(source);
    }
  }
  return useful;
}

bool silent_cycle_has_effect(Context& context, Automaton automaton) {
  for (Automaton::State& state : automaton.states) {
    std::erase_if(state.edges, [](const Edge& edge) { return !edge.silent(); });
  }
  const std::vector<std::uint32_t> component =
      strong_components(context.budget, predecessors_of(automaton));
  for (StateId state = 0; state < automaton.size(); ++state) {
    for (const Edge& edge : automaton[state].edges) {
      if (edge.effect != Effect::None && component[state] == component[edge.target]) return true;
    }
  }
  return false;
}

// Gives `into` the edges and exits of `from`, each after `effect`, with targets moved by `offset`.
void inherit(Effects& effects, Automaton::State& into, const Automaton::State& from, Effect effect,
             StateId offset = 0) {
  for (const Edge& edge : from.edges) {
    into.edges.push_back({edge.label, edge.target + offset, effects.add(effect, edge.effect)});
  }
  for (const Effect exit : from.exits) into.exits.push_back(effects.add(effect, exit));
}

// One state that does what `start` and all states silently reachable from it do.
Automaton::State silent_closure(Context& context, Effects& effects, const Automaton& automaton,
                                StateId start) {
  const std::vector<Edge>& own = automaton[start].edges;
  if (own.empty() || !own.back().silent()) return automaton[start];
  Automaton::State result;
  Numbering<std::pair<StateId, Effect>> closure;
  closure.number({start, Effect::None});
  for (std::uint32_t i = 0; i < closure.size(); ++i) {
    const auto [state, effect] = closure[i];
    context.budget.poll(1 + automaton[state].edges.size());
    inherit(effects, result, automaton[state], effect);
    for (; !result.edges.empty() && result.edges.back().silent(); result.edges.pop_back()) {
      closure.number({result.edges.back().target, result.edges.back().effect});
    }
  }
  return result;
}

// The edges of a tidy state that read, and the silent ones.
std::pair<std::span<const Edge>, std::span<const Edge>> split_silent(std::span<const Edge> edges) {
  std::size_t reading = edges.size();
  while (reading > 0 && edges[reading - 1].silent()) --reading;
  return {edges.first(reading), edges.subspan(reading)};
}

}  // namespace

Automaton word_automaton(WordView word) {
  Automaton result;
  result.states.resize(word.size() + 1);
  for (StateId i = 0; i < word.size(); ++i) result[i].edges = {{Range::of(word[i]), i + 1}};
  result.states.back().exits = {Effect::None};
  return result;
}

Automaton all_words(Effect per_letter) {
  Automaton result;
  result.states.push_back({{{Range::alphabet(), 0, per_letter}}, {Effect::None}});
  return result;
}

bool is_plain(const Automaton& automaton) {
  const auto none = [](Effect effect) { return effect == Effect::None; };
  return std::ranges::all_of(automaton.states, [&](const Automaton::State& state) {
    return std::ranges::all_of(state.edges, none, &Edge::effect) &&
           std::ranges::all_of(state.exits, none);
  });
}

bool has_silent_edges(const Automaton& automaton) {
  return std::ranges::any_of(automaton.states, [](const Automaton::State& state) {
    return std::ranges::any_of(state.edges, &Edge::silent);
  });
}

std::size_t edge_count(const Automaton& automaton) {
  std::size_t count = 0;
  for (const Automaton::State& state : automaton.states) count += state.edges.size();
  return count;
}

Terms counters_of(Context& context, const Automaton& automaton) {
  const Effects& effects = *context.caches.effects;
  HashSet<Effect> seen;
  Terms counters;
  const auto note = [&](Effect effect) {
    if (effect == Effect::None || !seen.insert(effect).second) return;
    for (const Increment& increment : effects[effect]) counters.push_back(increment.counter);
  };
  for (const Automaton::State& state : automaton.states) {
    for (const Edge& edge : state.edges) note(edge.effect);
    for (const Effect exit : state.exits) note(exit);
  }
  sort_unique(counters);
  return counters;
}

Automaton tidy(Context& context, Automaton automaton) {
  if (automaton.size() == 0) return automaton;
  const std::vector<bool> useful = useful_states(context, automaton);
  std::vector<StateId> number(automaton.size());
  StateId count = 0;
  for (StateId state = 0; state < automaton.size(); ++state) {
    if (useful[state]) number[state] = count++;
  }
  // Renumbering keeps the order of states, and so of edges.
  for (StateId state = 0; state < automaton.size(); ++state) {
    if (!useful[state]) continue;
    sort_unique(automaton[state].exits);
    if (count == automaton.size()) continue;
    std::vector<Edge>& edges = automaton[state].edges;
    std::erase_if(edges, [&](const Edge& edge) { return !useful[edge.target]; });
    for (Edge& edge : edges) edge.target = number[edge.target];
    if (number[state] != state) automaton[number[state]] = std::move(automaton[state]);
  }
  automaton.states.resize(count);
  return automaton;
}

Automaton remove_silent_edges(Context& context, Automaton automaton) {
  automaton = tidy(context, std::move(automaton));
  if (!has_silent_edges(automaton)) return automaton;
  if (!is_plain(automaton) && silent_cycle_has_effect(context, automaton)) return automaton;
  auto& effects = *context.caches.effects;
  std::vector<bool> entered(automaton.size());
  entered[0] = true;
  for (const Automaton::State& state : automaton.states) {
    for (const Edge& edge : split_silent(state.edges).first) entered[edge.target] = true;
  }
  Automaton result;
  result.states.resize(automaton.size());
  for (StateId state = 0; state < automaton.size(); ++state) {
    if (entered[state]) result[state] = silent_closure(context, effects, automaton, state);
  }
  return tidy(context, std::move(result));
}

Automaton plain(Context& context, Automaton automaton) {
  for (Automaton::State& state : automaton.states) {
    for (Edge& edge : state.edges) edge.effect = Effect::None;
    if (state.accepting()) state.exits = {Effect::None};
  }
  return tidy(context, std::move(automaton));
}

Automaton product(Context& context, const Automaton& a, const Automaton& b) {
  Automaton result;
  if (a.size() == 0 || b.size() == 0) return result;
  auto& effects = *context.caches.effects;
  Numbering<std::pair<StateId, StateId>> pairs;
  pairs.number({0, 0});
  std::vector<Edge> edges;
  while (result.size() < pairs.size()) {
    const auto [p, q] = pairs[result.size()];
    const auto [reading_a, silent_a] = split_silent(a[p].edges);
    const auto [reading_b, silent_b] = split_silent(b[q].edges);
    context.budget.poll(2 + (a[p].edges.size() + b[q].edges.size()) / 8);
    edges.clear();
    for_each_overlap(reading_a, reading_b, [&](const Edge& x, const Edge& y) {
      context.budget.poll();
      edges.push_back(
          {x.label & y.label, pairs.number({x.target, y.target}), effects.add(x.effect, y.effect)});
    });
    for (const Edge& x : silent_a)
      edges.push_back({kSilent, pairs.number({x.target, q}), x.effect});
    for (const Edge& y : silent_b)
      edges.push_back({kSilent, pairs.number({p, y.target}), y.effect});
    Automaton::State& state = result.states.emplace_back();
    state.edges = edges;
    for (const Effect x : a[p].exits) {
      for (const Effect y : b[q].exits) state.exits.push_back(effects.add(x, y));
    }
  }
  context.statistics.keep_largest("automata.product_states", result.size());
  return tidy(context, std::move(result));
}

Automaton concatenation(Context& context, const Automaton& a, const Automaton& b) {
  if (a.size() == 0 || b.size() == 0) return {};
  auto& effects = *context.caches.effects;
  Automaton result = a;
  for (Automaton::State& state : result.states) {
    for (const Effect exit : std::exchange(state.exits, {})) {
      context.budget.poll(1 + b[0].edges.size());
      inherit(effects, state, b[0], exit, a.size());
    }
  }
  for (const Automaton::State& state : b.states) {
    inherit(effects, result.states.emplace_back(), state, Effect::None, a.size());
  }
  return tidy(context, std::move(result));
}

Automaton reversal(Context& context, const Automaton& automaton) {
  if (automaton.size() == 0) return {};
  auto& effects = *context.caches.effects;
  Automaton backward = transposed(automaton);
  backward[0].exits = {Effect::None};
  Automaton result;
  result.states.resize(automaton.size() + 1);
  for (StateId state = 0; state < automaton.size(); ++state) {
    inherit(effects, result[state + 1], backward[state], Effect::None, 1);
    for (const Effect exit : automaton[state].exits) {
      inherit(effects, result[0], backward[state], exit, 1);
    }
  }
  return tidy(context, std::move(result));
}

bool accepts(Context& context, const Automaton& automaton, WordView word) {
  if (automaton.size() == 0) return false;
  std::vector<std::size_t> seen_at(automaton.size(), WordView::npos);
  std::vector<StateId> current;
  std::vector<StateId> pending{0};
  for (std::size_t position = 0; !pending.empty(); ++position) {
    for (current.clear(); !pending.empty();) {
      const StateId state = pending.back();
      pending.pop_back();
      if (std::exchange(seen_at[state], position) == position) continue;
      if (position == word.size() && automaton[state].accepting()) return true;
      context.budget.poll(1 + automaton[state].edges.size() / 8);
      current.push_back(state);
      for (const Edge& edge : automaton[state].edges) {
        if (edge.silent()) pending.push_back(edge.target);
      }
    }
    if (position == word.size()) break;
    for (const StateId state : current) {
      for (const Edge& edge : automaton[state].edges) {
        if (edge.label.contains(word[position])) pending.push_back(edge.target);
      }
    }
  }
  return false;
}

// Dijkstra's search, by length and then by the letters' ranks.
std::optional<Word> shortest_word(Context& context, const Automaton& automaton) {
  if (automaton.size() == 0) return std::nullopt;
  constexpr std::uint64_t kPerLetter = std::uint64_t{1} << 32U;
  struct Way {
    std::uint64_t cost = ~std::uint64_t{0};
    StateId source = 0;
    Letter letter = 0;
  };
  std::vector<Way> best(automaton.size());
  using Entry = std::pair<std::uint64_t, StateId>;
  std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue;
  best[0].cost = 0;
  for (queue.emplace(0, 0); !queue.empty() && !automaton[queue.top().second].accepting();) {
    const auto [cost, state] = queue.top();
    queue.pop();
    if (cost != best[state].cost) continue;
    context.budget.poll(1 + automaton[state].edges.size());
    for (const Edge& edge : automaton[state].edges) {
      if (edge.label.empty()) continue;
      const Letter letter = nicest_letter(edge.label);
      const std::uint64_t total = cost + (edge.silent() ? 0 : kPerLetter + letter_rank(letter));
      if (total >= best[edge.target].cost) continue;
      best[edge.target] = {total, state, letter};
      queue.emplace(total, edge.target);
    }
  }
  if (queue.empty()) return std::nullopt;
  Word word;
  for (StateId state = queue.top().second; state != 0; state = best[state].source) {
    if (best[state].letter != kSilent.low) word += best[state].letter;
  }
  std::ranges::reverse(word);
  return word;
}

}  // namespace bobbin
