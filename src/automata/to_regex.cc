// State elimination (Brzozowski and McCluskey, 1963): a state with a loop l is replaced by an edge
// a l* b for each edge a into it and b out of it. The state that adds fewest edges goes first.
#include "automata/to_regex.h"

#include <map>
#include <set>

#include "automata/regex_terms.h"

namespace bobbin {
namespace {

constexpr std::size_t kLargestRegex = 200'000;

struct Label {
  Terms alternatives;
  std::size_t size = 0;  // as a tree
};

}  // namespace

Term to_regex(Context& context, const Automaton& automaton) {
  const RegexTerms re(context.terms);
  if (automaton.size() == 0) return re.none();
  const StateId start = automaton.size();
  const StateId end = start + 1;
  std::vector<std::map<StateId, Label>> edges(end + 1);
  std::vector<std::set<StateId>> sources(end + 1);
  const auto add = [&](StateId from, StateId to, Term regex, std::size_t size) {
    context.budget.poll(4);
    Label& label = edges[from][to];
    label.alternatives.push_back(regex);
    label.size += size;
    if (label.size > kLargestRegex) throw GaveUp("a pattern is too large to be a regex term");
    if (from != to) sources[to].insert(from);
  };
  add(start, 0, re.word(U""), 1);
  std::set<StateId> left;
  for (StateId state = 0; state < automaton.size(); ++state) {
    left.insert(state);
    for (const Edge& edge : automaton[state].edges)
      add(state, edge.target, edge.silent() ? re.word(U"") : re.letters(edge.label), 1);
    if (automaton[state].accepting()) add(state, end, re.word(U""), 1);
  }
  while (!left.empty()) {
    context.budget.poll(left.size());
    const StateId state = std::ranges::min(
        left, {}, [&](StateId one) { return sources[one].size() * edges[one].size(); });
    left.erase(state);
    const Label loop = edges[state][state];
    edges[state].erase(state);
    for (const StateId from : sources[state]) {
      const Label into = edges[from].extract(state).mapped();
      Terms head{re.unite(into.alternatives)};
      if (loop.size != 0) head.push_back(re.star(re.unite(loop.alternatives)));
      for (const auto& [to, out] : edges[state]) {
        add(from, to, re.concat({re.concat(head), re.unite(out.alternatives)}),
            into.size + loop.size + out.size);
      }
    }
    for (const auto& [to, out] : edges[state]) sources[to].erase(state);
  }
  return re.unite(edges[start][end].alternatives);
}

}  // namespace bobbin
