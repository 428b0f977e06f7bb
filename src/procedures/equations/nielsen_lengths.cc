// Read backwards, a path builds a solution: the edge x := a x adds one to |x|, and x := y x adds
// |y|. So the graph is a counter machine over the lengths (Lin and Majumdar, 2018). Going k times
// round a cycle is linear in k if the cycle adds only letters and variables of a fixed length.
#include "procedures/equations/nielsen_lengths.h"

#include <algorithm>
#include <map>
#include <ranges>

#include "automata/operations.h"
#include "parikh/runs.h"

namespace bobbin::words {
namespace {

using Path = NielsenGraph::Path;

// At a solved node, what is left of each variable may have any length.
Family free_lengths(Index variables) {
  Family family{.parameters = variables};
  for (Index i = 0; i < variables; ++i) family.lengths.push_back(LengthSum::of(i));
  return family;
}

void undo(Budget& budget, const NielsenGraph::Edge& edge, std::vector<LengthSum>& lengths) {
  for (const auto& [variable, value] : std::views::reverse(edge.trail)) {
    budget.poll(3 + (value.size() / 8));
    lengths[variable] = length_of(value).at(lengths);
  }
}

void pump(Budget& budget, const NielsenGraph& graph, const Path& cycle,
          const std::vector<bool>& wanted, Family& family) {
  const auto variables = static_cast<Index>(wanted.size());
  std::vector<LengthSum> gains = free_lengths(variables).lengths;
  for (const auto edge : std::views::reverse(cycle)) undo(budget, graph.edges()[edge], gains);
  bool useful = false;
  for (Index i = 0; i < variables; ++i) {
    gains[i].add_term(i, -1);
    useful |= wanted[i] && !gains[i].is_zero();
  }
  const auto steady = [&](const auto& term) { return gains[term.first].is_zero(); };
  const auto linear = [&](const LengthSum& gain) {
    return std::ranges::all_of(gain.terms, steady);
  };
  if (!useful || !std::ranges::all_of(gains, linear)) return;
  const Index turns = family.parameters++;
  for (Index i = 0; i < variables; ++i) {
    // The variables added keep their least length, so that each turn gains a constant.
    LengthSum gain = gains[i].at(family.lengths);
    family.lengths[i].add_term(turns, std::exchange(gain.constant, 0));
    if (!gain.is_zero()) family.conditions.push_back(Row::zero(std::move(gain)));
  }
}

// Counts, on a run, what is put into each variable and whether it is eliminated.
class Counters {
 public:
  Counters(Context& context, TermSpan lengths) : context_(context), lengths_(lengths) {}

  Effect effect(const Trail& trail) {
    std::vector<Increment> increments;
    for (const auto& [variable, value] : trail) {
      const LengthSum length = length_of(value);
      increments.push_back({counter(variable, kLetters), length.constant});
      if (length.coefficient(variable) == 0) increments.push_back({counter(variable, kEnded), 1});
      for (const auto& [other, times] : length.terms) {
        if (other != variable) increments.push_back({counter(variable, other), times});
      }
    }
    auto& effects = *context_.caches.effects;
    Effect total = Effect::None;
    for (const Increment& increment : increments) {
      if (increment.constant != 0) total = effects.add(total, effects.make({increment}));
    }
    return total;
  }

  // |x| is the letters put into x, a share for each variable put into it, and what is left of it.
  Term lengths_after(const Runs& runs) {
    TermStore& terms = context_.terms;
    const Term zero = terms.integer(0);
    std::vector<Terms> shares(lengths_.size());
    Terms facts{runs.flow(), runs.connectivity()};
    const auto add_share = [&](Index variable) {
      shares[variable].push_back(terms.variable(Sort::Int, "share"));
      facts.push_back(terms.less_equal(zero, shares[variable].back()));
      return shares[variable].back();
    };
    for (Index variable = 0; variable < lengths_.size(); ++variable) add_share(variable);
    for (const auto& [key, name] : counters_) {
      const auto [variable, source] = key;
      const Term count = runs.total(name);
      const Term never = terms.equal(count, zero);
      if (source == kLetters) {
        shares[variable].push_back(count);
      } else if (source == kEnded) {
        facts.push_back(terms.any({never, terms.equal(shares[variable][0], zero)}));
      } else {
        const Term share = add_share(variable);
        const Term nothing = terms.any({never, terms.equal(lengths_[source], zero)});
        facts.push_back(terms.implies(nothing, terms.equal(share, zero)));
        facts.push_back(terms.any({never, terms.less_equal(shares[source][0], share)}));
        facts.push_back(terms.implies(terms.equal(count, terms.integer(1)),
                                      terms.less_equal(share, lengths_[source])));
      }
    }
    for (Index variable = 0; variable < lengths_.size(); ++variable) {
      facts.push_back(terms.equal(lengths_[variable], terms.sum(shares[variable])));
    }
    return terms.all(facts);
  }

 private:
  static constexpr Index kLetters = ~Index{0};
  static constexpr Index kEnded = kLetters - 1;

  Term counter(Index variable, Index source) {
    Term& name = counters_[{variable, source}];
    if (!name) name = context_.terms.variable(Sort::Int, "splits");
    return name;
  }

  Context& context_;
  TermSpan lengths_;
  std::map<std::pair<Index, Index>, Term> counters_;
};

}  // namespace

Family lengths_along(Budget& budget, const NielsenGraph& graph, const Path& path, Index variables) {
  Family family = free_lengths(variables);
  for (const auto edge : std::views::reverse(path)) {
    undo(budget, graph.edges()[edge], family.lengths);
  }
  return family;
}

Family pumped_lengths_along(Budget& budget, const NielsenGraph& graph, const Path& path,
                            const std::vector<bool>& wanted) {
  Family family = free_lengths(static_cast<Index>(wanted.size()));
  HashSet<NielsenGraph::NodeId> pumped;
  for (const auto id : std::views::reverse(path)) {
    const NielsenGraph::Edge& edge = graph.edges()[id];
    undo(budget, edge, family.lengths);
    if (pumped.contains(edge.source)) continue;
    const Path cycle = graph.cycle_at(edge.source);
    for (const auto step : cycle) pumped.insert(graph.edges()[step].source);
    if (!cycle.empty()) pump(budget, graph, cycle, wanted, family);
  }
  return family;
}

Term counted_lengths(Context& context, const NielsenGraph& graph, TermSpan lengths) {
  Counters counters(context, lengths);
  Automaton automaton;
  automaton.states.resize(graph.size());
  for (StateId node = 0; node < graph.size(); ++node) {
    if (graph.solved(node)) automaton[node].exits.push_back(Effect::None);
  }
  for (const NielsenGraph::Edge& edge : graph.edges()) {
    context.budget.poll(10);
    automaton[edge.source].edges.push_back(
        {Range::of('a'), edge.target, counters.effect(edge.trail)});
  }
  return counters.lengths_after(Runs(context, tidy(context, std::move(automaton))));
}

}  // namespace bobbin::words
