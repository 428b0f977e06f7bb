#include "procedures/bits/domains.h"

#include <algorithm>
#include <map>
#include <set>

#include "automata/regex.h"
#include "automata/regex_terms.h"
#include "theory/atoms.h"
#include "theory/regular_atoms.h"

namespace bobbin::bits {
namespace {

// A language with longer words counts as infinite.
constexpr std::size_t kLongestFollowed = 256;

Domain domain_of(Budget& budget, const Automaton& automaton) {
  if (automaton.size() == 0) return {0, 0};
  Domain domain{.letters = {max_letter(), 0}};
  for (const Automaton::State& state : automaton.states) {
    for (const Edge& edge : state.edges) {
      domain.letters.low = std::min(domain.letters.low, edge.label.low);
      domain.letters.high = std::max(domain.letters.high, edge.label.high);
    }
  }
  std::set<StateId> reached{0};
  for (std::size_t length = 0; length <= kLongestFollowed; ++length) {
    std::set<StateId> next;
    for (const StateId state : reached) {
      budget.poll(1 + automaton[state].edges.size());
      if (automaton[state].accepting() && !domain.low) domain.low = length;
      for (const Edge& edge : automaton[state].edges) next.insert(edge.target);
    }
    if (next.empty()) domain.high = length;
    if (next.empty() || (domain.low && length >= automaton.size())) break;
    reached = std::move(next);
  }
  return domain;
}

}  // namespace

TermMap<Domain> domains_of(Context& context, TermSpan goal) {
  const RegexTerms re(context.terms);
  TermMap<Domain> domains;
  std::map<Term, Terms> regexes;
  for (const Term formula : goal) {
    context.budget.poll();
    const Term atom = atom_of(formula);
    if (atom.is(Kind::LessEqual) && atom[0].is(Kind::Variable) && atom[1].is_value()) {
      const Integer bound = atom[1].integer() + (atom == formula ? 0 : 1);
      std::optional<Integer>& known =
          atom == formula ? domains[atom[0]].high : domains[atom[0]].low;
      known = !known ? bound : atom == formula ? std::min(*known, bound) : std::max(*known, bound);
    } else if (const auto membership = as_regular_atom(context, atom);
               membership && membership->subject.is(Kind::Variable)) {
      regexes[membership->subject].push_back(atom == formula ? membership->regex
                                                             : re.complement(membership->regex));
    }
  }
  for (const auto& [variable, all] : regexes)
    domains[variable] = domain_of(context.budget, regex_automaton(context, re.intersect(all)));
  return domains;
}

}  // namespace bobbin::bits
