#include "procedures/equations/transition_monoid.h"

#include <bit>
#include <limits>

#include "automata/graph.h"
#include "automata/regex.h"
#include "base/limits.h"
#include "base/sort.h"

namespace bobbin::words {

TransitionMonoid::TransitionMonoid(Context& context, TermSpan regexes) {
  for (const Term regex : regexes) {
    const StateId start = starts_.emplace_back(automata_.size());
    const Automaton& automaton = regex_automaton(context, regex);
    if (start + automaton.size() > std::numeric_limits<States>::digits) throw GaveUp("");
    for (Automaton::State state : automaton.states) {
      if (state.accepting()) accepting_ |= States{1} << automata_.size();
      for (Edge& edge : state.edges) edge.target += start;
      automata_.states.push_back(std::move(state));
    }
  }
  Relation identity;
  for (StateId state = 0; state < automata_.size(); ++state) identity.push_back(States{1} << state);
  relations_.number(identity);
  lengths_.push_back(0);
  std::vector<Element> letters;
  for (const Range range : letter_classes(automata_)) letters.push_back(of(range.low));
  sort_unique(letters);
  lengths_.resize(size(), 1);
  for (Element element = 1; element < size(); ++element) {
    if (std::cmp_greater(size(), limit<"nielsen-letters.elements">(context))) throw GaveUp("");
    context.budget.poll(letters.size() * (1 + (automata_.size() / 8)));
    for (const Element letter : letters) product(element, letter);
    lengths_.resize(size(), lengths_[element] + 1);
  }
}

TransitionMonoid::Element TransitionMonoid::of(Letter letter) {
  Relation relation(automata_.size());
  for (StateId state = 0; state < automata_.size(); ++state) {
    for (const Edge& edge : automata_[state].edges) {
      if (edge.label.contains(letter)) relation[state] |= States{1} << edge.target;
    }
  }
  return relations_.number(relation);
}

TransitionMonoid::Element TransitionMonoid::product(Element first, Element second) {
  Relation relation(automata_.size());
  for (StateId state = 0; state < automata_.size(); ++state) {
    for (States between = relations_[first][state]; between != 0; between &= between - 1)
      relation[state] |= relations_[second][std::countr_zero(between)];
  }
  return relations_.number(relation);
}

bool TransitionMonoid::matches(Element element, std::size_t regex) const {
  return (relations_[element][starts_[regex]] & accepting_) != 0;
}

}  // namespace bobbin::words
