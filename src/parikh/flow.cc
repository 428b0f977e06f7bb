// By Euler's theorem, numbers of uses come from a path exactly if each inner node is left as often
// as it is entered, and the arcs used hang together (Seidl, Schwentick, Muscholl and Habermehl
// 2004; Fukuda 2020, chapter 5). The first half is linear equations. The second is dear, and most
// models meet it unasked, so it is also offered as cuts against one model at a time.
#include "parikh/flow.h"

#include <algorithm>
#include <numeric>
#include <stdexcept>
#include <tuple>

namespace bobbin::parikh {

Flow::Flow(Context& context, const Weights& weights, RunGraph graph)
    : context_(context), graph_(std::move(graph)), outline_{graph_.nodes} {
  add_ladders(weights);
  components_ = strong_components(context.budget, outline_);
  add_variables();
}

void Flow::add_ladders(const Weights& weights) {
  const std::vector<Arc>& arcs = graph_.arcs;
  Path order(arcs.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::sort(order, {}, [&](ArcId arc) {
    return std::tie(arcs[arc].from, arcs[arc].to, weights[arcs[arc].weight]);
  });
  Vector spacing;
  Vector gap;
  for (const ArcId id : order) {
    context_.budget.poll();
    const Arc& arc = arcs[id];
    if (!ladders_.empty()) {
      Path& ladder = ladders_.back().arcs;
      const Arc& top = arcs[ladder.back()];
      subtract(weights[arc.weight], weights[top.weight], gap);
      if (top.from == arc.from && top.to == arc.to && (ladder.size() == 1 || gap == spacing)) {
        spacing = gap;
        ladder.push_back(id);
        continue;
      }
    }
    ladders_.push_back({{id}});
    outline_.arcs.push_back(arc);
  }
}

void Flow::add_variables() {
  TermStore& terms = context_.terms;
  const auto first_steps = std::ranges::count(outline_.arcs, kSource, &Arc::from);
  const auto last_steps = std::ranges::count(outline_.arcs, kSink, &Arc::to);
  for (ArcId id = 0; id < ladders_.size(); ++id) {
    const Arc& arc = outline_.arcs[id];
    const bool forced =
        (arc.from == kSource && first_steps == 1) || (arc.to == kSink && last_steps == 1);
    ladders_[id].uses = forced ? terms.integer(1) : terms.variable(Sort::Int, "uses");
    if (ladders_[id].arcs.size() > 1) ladders_[id].rungs = terms.variable(Sort::Int, "rungs");
  }
}

Term Flow::uses_of(std::span<const ArcId> ladders) const {
  context_.budget.poll(1 + ladders.size());
  Terms addends;
  for (const ArcId id : ladders) addends.push_back(ladders_[id].uses);
  return context_.terms.sum(addends);
}

Terms Flow::entry_conditions(const std::vector<NodeId>& sets) const {
  TermStore& terms = context_.terms;
  std::vector<Path> inside(outline_.nodes);
  std::vector<Path> into(outline_.nodes);
  for (ArcId id = 0; id < ladders_.size(); ++id) {
    const Arc& arc = outline_.arcs[id];
    if (sets[arc.to] == kNone) continue;
    (sets[arc.from] == sets[arc.to] ? inside : into)[sets[arc.to]].push_back(id);
  }
  Terms conditions;
  const auto forced = [&](ArcId id) { return ladders_[id].uses.is_value(); };
  for (NodeId set = 0; set < outline_.nodes; ++set) {
    if (inside[set].empty() || std::ranges::any_of(into[set], forced)) continue;
    conditions.push_back(terms.any({terms.less_equal(uses_of(inside[set]), terms.integer(0)),
                                    terms.less_equal(terms.integer(1), uses_of(into[set]))}));
  }
  return conditions;
}

Term Flow::balance() const {
  TermStore& terms = context_.terms;
  const Term zero = terms.integer(0);
  const Term one = terms.integer(1);
  std::vector<Path> entering(outline_.nodes);
  std::vector<Path> leaving(outline_.nodes);
  Terms parts;
  for (ArcId id = 0; id < ladders_.size(); ++id) {
    context_.budget.poll(4);
    const auto& [arcs, uses, rungs] = ladders_[id];
    const Arc& arc = outline_.arcs[id];
    if (!uses.is_value()) {
      parts.push_back(terms.less_equal(zero, uses));
      if (components_[arc.from] != components_[arc.to]) {
        // As a clause, so that the solver picks a route before it looks for integers.
        parts.push_back(terms.less_equal(uses, one));
        parts.push_back(terms.any({terms.less_equal(uses, zero), terms.less_equal(one, uses)}));
      }
    }
    if (rungs) {
      parts.push_back(terms.less_equal(zero, rungs));
      parts.push_back(terms.less_equal(rungs, terms.times(arcs.size() - 1, uses)));
    }
    if (arc.from == arc.to) continue;
    leaving[arc.from].push_back(id);
    entering[arc.to].push_back(id);
  }
  for (NodeId node = 0; node < outline_.nodes; ++node) {
    parts.push_back(terms.equal(node == kSource ? one : uses_of(entering[node]),
                                node == kSink ? one : uses_of(leaving[node])));
  }
  // The cuts that cost no more than the equations: each node's loops, and each component.
  std::vector<NodeId> alone(outline_.nodes);
  std::iota(alone.begin(), alone.end(), 0);
  Numbering<Term> conditions;
  for (const Term cut : entry_conditions(alone)) conditions.number(cut);
  for (const Term cut : entry_conditions(components_)) conditions.number(cut);
  parts.insert(parts.end(), conditions.keys().begin(), conditions.keys().end());
  return terms.all(parts);
}

// A node that is entered is entered from another component or from a node nearer the start.
Term Flow::connectivity() const {
  TermStore& terms = context_.terms;
  Terms distances(outline_.nodes);
  const auto distance = [&](NodeId node) {
    if (!distances[node]) distances[node] = terms.variable(Sort::Int, "distance");
    return distances[node];
  };
  const Adjacency entering = arcs_at(outline_, &Arc::to);
  Terms parts;
  for (NodeId node = 0; node < outline_.nodes; ++node) {
    Terms reasons{terms.less_equal(uses_of(entering[node]), terms.integer(0))};
    for (const ArcId id : entering[node]) {
      const NodeId from = outline_.arcs[id].from;
      if (from == node) continue;
      const Term used = terms.less_equal(terms.integer(1), ladders_[id].uses);
      reasons.push_back(components_[from] != components_[node]
                            ? used
                            : terms.all({used, terms.less(distance(from), distance(node))}));
    }
    // A node on no cycle but its loops is settled by balance().
    if (distances[node]) parts.push_back(terms.any(reasons));
  }
  return terms.all(parts);
}

Terms Flow::cuts(arith::Solver& solver) const {
  // With an arc back to the source, the run is one component and each detached part another.
  RunGraph used{outline_.nodes, {{kSink, kSource}}};
  for (ArcId id = 0; id < ladders_.size(); ++id) {
    if (solver.value(ladders_[id].uses) > 0) used.arcs.push_back(outline_.arcs[id]);
  }
  const std::vector<NodeId> parts = strong_components(context_.budget, used);
  std::vector<NodeId> detached(outline_.nodes, kNone);
  std::vector<bool> spoilt(outline_.nodes);
  for (const Arc& arc : used.arcs) {
    if (parts[arc.to] == parts[kSource]) continue;
    detached[arc.to] = parts[arc.to];
    spoilt[components_[arc.to]] = true;
  }
  // The second kind of cut keeps the cycle from just moving to other nodes that the run misses.
  std::vector<NodeId> missed(outline_.nodes, kNone);
  for (NodeId node = 0; node < outline_.nodes; ++node) {
    if (parts[node] != parts[kSource] && spoilt[components_[node]])
      missed[node] = components_[node];
  }
  Numbering<Term> cuts;
  for (const Term cut : entry_conditions(detached)) cuts.number(cut);
  for (const Term cut : entry_conditions(missed)) cuts.number(cut);
  return cuts.keys();
}

Term Flow::total(const Weights& weights, std::size_t dimension) const {
  TermStore& terms = context_.terms;
  context_.budget.poll(ladders_.size());
  const auto entry = [&](ArcId arc) { return weights[graph_.arcs[arc].weight][dimension]; };
  Terms addends;
  for (const auto& [arcs, uses, rungs] : ladders_) {
    addends.push_back(terms.times(entry(arcs[0]), uses));
    if (rungs) addends.push_back(terms.times(entry(arcs[1]) - entry(arcs[0]), rungs));
  }
  return terms.sum(addends);
}

std::vector<Integer> Flow::uses(arith::Solver& solver) const {
  std::vector<Integer> counts(graph_.arcs.size());
  for (const auto& [arcs, uses, rungs] : ladders_) {
    counts[arcs[0]] = solver.value(uses);
    if (!rungs) continue;
    const Integer climbed = solver.value(rungs);
    const Integer to_the_top = climbed / (arcs.size() - 1);
    const Integer rest = climbed % (arcs.size() - 1);
    counts[arcs.back()] += to_the_top;
    counts[arcs[rest.get_ui()]] += 1;
    counts[arcs[0]] -= to_the_top + 1;
  }
  return counts;
}

// Hierholzer's algorithm, backwards from the sink so that the path comes out in order.
Path Flow::euler_path(const std::vector<Integer>& uses) const {
  std::vector<std::uint64_t> left;
  left.reserve(uses.size());
  for (const Integer& count : uses) left.push_back(count.get_ui());
  const Adjacency entering = arcs_at(graph_, &Arc::to);
  std::vector<std::size_t> next(graph_.nodes);
  Path trail;
  Path path;
  while (true) {
    context_.budget.poll();
    const NodeId node = trail.empty() ? kSink : graph_.arcs[trail.back()].from;
    const std::span<const ArcId> arcs = entering[node];
    while (next[node] < arcs.size() && left[arcs[next[node]]] == 0) ++next[node];
    if (next[node] < arcs.size()) {
      trail.push_back(arcs[next[node]]);
      --left[trail.back()];
    } else if (trail.empty()) {
      break;
    } else {
      path.push_back(trail.back());
      trail.pop_back();
    }
  }
  if (std::ranges::any_of(left, [](std::uint64_t count) { return count != 0; })) {
    throw std::logic_error("the model has a cycle that is detached from its run");
  }
  return path;
}

}  // namespace bobbin::parikh
