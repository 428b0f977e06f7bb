#include "automata/graph.h"

#include <algorithm>
#include <set>
#include <tuple>

namespace bobbin {
namespace {

bool straddles_engine_letter(Range label) {
  return label.low <= hole_letter() && label.high > std::max(label.low, max_letter());
}

bool same_step(const Edge& a, const Edge& b) {
  return a.target == b.target && a.effect == b.effect;
}

// The usual case: ascending labels with nothing to join or split.
bool plainly_normal(const std::vector<Edge>& edges) {
  for (std::size_t i = 0; i < edges.size(); ++i) {
    if (edges[i].label.empty() || straddles_engine_letter(edges[i].label)) return false;
    if (i == 0) continue;
    const Letter gap = same_step(edges[i - 1], edges[i]) ? 1 : 0;
    if (edges[i - 1].label.high + gap >= edges[i].label.low) return false;
  }
  return true;
}

}  // namespace

void normalise_edges(std::vector<Edge>& edges) {
  if (plainly_normal(edges)) return;
  std::ranges::sort(edges, [](const Edge& a, const Edge& b) {
    return std::tie(a.target, a.effect, a.label.low) < std::tie(b.target, b.effect, b.label.low);
  });
  std::size_t kept = 0;
  for (const Edge edge : edges) {
    if (edge.label.empty()) continue;
    if (kept != 0 && same_step(edges[kept - 1], edge) &&
        edge.label.low <= edges[kept - 1].label.high + 1) {
      edges[kept - 1].label.high = std::max(edges[kept - 1].label.high, edge.label.high);
    } else {
      edges[kept++] = edge;
    }
  }
  edges.resize(kept);
  for (std::size_t i = 0; i < edges.size(); ++i) {
    if (!straddles_engine_letter(edges[i].label)) continue;
    Edge rest = edges[i];
    edges[i].label.high = std::max(rest.label.low, max_letter());
    rest.label.low = edges[i].label.high + 1;
    edges.push_back(rest);
  }
  std::ranges::sort(edges);
}

Adjacency predecessors_of(const Automaton& automaton) {
  return Adjacency(automaton.size(), [&](auto add) {
    for (StateId source = 0; source < automaton.size(); ++source) {
      for (const Edge& edge : automaton[source].edges) add(edge.target, source);
    }
  });
}

std::vector<Range> letter_classes(const Automaton& automaton) {
  std::set<Letter> starts{0, max_letter() + 1};
  for (const Automaton::State& state : automaton.states) {
    for (const Edge& edge : state.edges) starts.insert({edge.label.low, edge.label.high + 1});
  }
  std::vector<Range> classes;
  for (auto start = starts.begin(); *start <= max_letter(); ++start) {
    classes.push_back({*start, *std::next(start) - 1});
  }
  return classes;
}

Automaton transposed(const Automaton& automaton) {
  Automaton result;
  result.states.resize(automaton.size());
  for (StateId source = 0; source < automaton.size(); ++source) {
    for (const Edge& edge : automaton[source].edges) {
      result[edge.target].edges.push_back({edge.label, source, edge.effect});
    }
  }
  return result;
}

bool is_deterministic(const Automaton& automaton) {
  std::vector<std::pair<Effect, Range>> symbols;
  for (const Automaton::State& state : automaton.states) {
    symbols.clear();
    for (const Edge& edge : state.edges) {
      if (edge.silent()) return false;
      symbols.emplace_back(edge.effect, edge.label);
    }
    if (!std::ranges::is_sorted(symbols)) std::ranges::sort(symbols);
    const auto clash = [](const auto& a, const auto& b) {
      return a.first == b.first && b.second.low <= a.second.high;
    };
    if (std::ranges::adjacent_find(symbols, clash) != symbols.end()) return false;
  }
  return true;
}

}  // namespace bobbin
