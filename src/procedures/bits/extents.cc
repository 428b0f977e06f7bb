#include "procedures/bits/extents.h"

#include <algorithm>
#include <set>

#include "automata/regex.h"
#include "theory/regular_atoms.h"

namespace bobbin::bits {
namespace {

// A language with longer words counts as infinite.
constexpr std::size_t kLongestFollowed = 256;

Extent extent_of(Budget& budget, const Automaton& automaton) {
  if (automaton.size() == 0) return {0, 0};
  Extent extent{.letters = {max_letter(), 0}};
  for (const Automaton::State& state : automaton.states) {
    for (const Edge& edge : state.edges) {
      extent.letters.low = std::min(extent.letters.low, edge.label.low);
      extent.letters.high = std::max(extent.letters.high, edge.label.high);
    }
  }
  std::set<StateId> reached{0};
  for (std::size_t length = 0; length <= kLongestFollowed; ++length) {
    std::set<StateId> next;
    for (const StateId state : reached) {
      budget.poll(1 + automaton[state].edges.size());
      if (automaton[state].accepting() && !extent.low) extent.low = length;
      for (const Edge& edge : automaton[state].edges) next.insert(edge.target);
    }
    if (next.empty()) extent.high = length;
    if (next.empty() || (extent.low && length >= automaton.size())) break;
    reached = std::move(next);
  }
  return extent;
}

}  // namespace

TermMap<Extent> extents_of(Context& context, TermSpan goal) {
  TermMap<Extent> extents;
  for (const auto& [variable, domain] : domains_of(context, goal)) {
    extents[variable] = variable.sort() == Sort::Int
                            ? Extent{domain.low, domain.high}
                            : extent_of(context.budget, language_of(context, domain));
  }
  return extents;
}

}  // namespace bobbin::bits
