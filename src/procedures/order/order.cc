#include "procedures/order/order.h"

#include <algorithm>
#include <map>
#include <set>

#include "automata/regex.h"
#include "theory/atoms.h"
#include "theory/regular_atoms.h"

namespace bobbin {
namespace {

// Finds least words in a tidy automaton without silent edges.
class LeastWords {
 public:
  LeastWords(Budget& budget, const Automaton& automaton) : budget_(budget), automaton_(automaton) {}

  // The least word that is not before `bound`. Throws GaveUp if the words descend for ever.
  std::optional<Word> from(Word bound) {
    if (automaton_.size() == 0) return std::nullopt;
    std::vector<States> reached{{0}};
    for (const Letter letter : bound) reached.push_back(after(reached.back(), letter));
    if (!reached.back().empty()) return completed(bound, reached.back());
    while (!bound.empty()) {
      const Letter last = bound.back();
      bound.pop_back();
      const States& states = reached[bound.size()];
      if (const std::optional<Letter> next = least_letter(states, last + 1))
        return completed(bound + *next, after(states, *next));
    }
    return std::nullopt;
  }

 private:
  using States = std::set<StateId>;

  States after(const States& states, Letter letter) {
    States next;
    for (const StateId state : states) {
      budget_.poll(1 + automaton_[state].edges.size());
      for (const Edge& edge : automaton_[state].edges) {
        if (edge.label.low <= letter && letter <= edge.label.high) next.insert(edge.target);
      }
    }
    return next;
  }

  std::optional<Letter> least_letter(const States& states, Letter low) const {
    std::optional<Letter> least;
    for (const StateId state : states) {
      for (const Edge& edge : automaton_[state].edges) {
        const Letter first = std::max(edge.label.low, low);
        if (first <= edge.label.high && (!least || first < *least)) least = first;
      }
    }
    return least;
  }

  Word completed(Word word, States states) {
    const auto accepts = [&](StateId state) { return automaton_[state].accepting(); };
    for (StateId added = 0; std::ranges::none_of(states, accepts); ++added) {
      if (added == automaton_.size()) throw GaveUp("");
      word += *least_letter(states, 0);
      states = after(states, word.back());
    }
    return word;
  }

  Budget& budget_;
  const Automaton& automaton_;
};

bool is_comparison(Term formula) {
  const Term atom = atom_of(formula);
  return atom.is(Kind::StringLessEqual) && atom[0].is(Kind::Variable) && atom[1].is(Kind::Variable);
}

class Order : public Procedure {
 public:
  Order(Context& context, TermSpan goal) : context_(context), goal_(goal.begin(), goal.end()) {}

  Result run() override {
    std::map<Term, Domain> domains = domains_of(context_, goal_);
    std::map<Term, Node> nodes;
    for (const auto& [variable, domain] : domains) {
      if (variable.sort() == Sort::String) nodes[variable];
    }
    for (const Term formula : goal_) {
      if (!is_comparison(formula)) continue;
      const Term atom = atom_of(formula);
      const bool negated = atom != formula;
      nodes[atom[negated ? 1 : 0]].successors.emplace_back(atom[negated ? 0 : 1], negated);
      ++nodes[atom[negated ? 0 : 1]].waiting;
    }
    Terms ready;
    for (const auto& [variable, node] : nodes) {
      if (node.waiting == 0) ready.push_back(variable);
    }
    Model model;
    while (!ready.empty()) {
      const Term variable = ready.back();
      ready.pop_back();
      const Node& node = nodes.at(variable);
      const Automaton& language = language_of(context_, domains[variable]);
      const std::optional<Word> word = LeastWords(context_.budget, language).from(node.bound);
      if (!word) return Conflict{goal_};
      model.variables[variable] = *word;
      for (const auto& [successor, is_strict] : node.successors) {
        Node& next = nodes.at(successor);
        next.bound = std::max(next.bound, is_strict ? *word + Letter{0} : *word);
        if (--next.waiting == 0) ready.push_back(successor);
      }
    }
    if (model.variables.size() < nodes.size()) return Declined{};  // a cycle
    return Candidate{std::move(model)};
  }

 private:
  struct Node {
    std::vector<std::pair<Term, bool>> successors;  // and whether they must differ from it
    std::size_t waiting = 0;                        // predecessors without a word
    Word bound;
  };

  Context& context_;
  Terms goal_;
};

}  // namespace

std::unique_ptr<Procedure> make_order(Context& context, TermSpan goal) {
  if (std::ranges::none_of(goal, is_comparison)) return nullptr;
  return std::make_unique<Order>(context, goal);
}

}  // namespace bobbin
