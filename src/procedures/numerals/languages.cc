#include "procedures/numerals/languages.h"

#include "automata/operations.h"
#include "automata/regex.h"
#include "base/hash.h"
#include "theory/atoms.h"
#include "theory/regular_atoms.h"

namespace bobbin::digits {
namespace {

// Narrowing across an equation need not come to rest.
constexpr int kPasses = 2;

// The words that `whole` accepts after some word of `front`.
Automaton after(Context& context, const Automaton& front, Automaton whole) {
  if (front.size() == 0 || whole.size() == 0) return {};
  Automaton::State start;
  std::vector<std::pair<StateId, StateId>> queue{{0, 0}};
  HashSet<std::pair<StateId, StateId>> seen{queue[0]};
  for (std::size_t i = 0; i < queue.size(); ++i) {
    const Automaton::State& a = front[queue[i].first];
    const Automaton::State& b = whole[queue[i].second];
    context.budget.poll(1 + (a.edges.size() * b.edges.size()));
    if (a.accepting()) start.edges.insert(start.edges.end(), b.edges.begin(), b.edges.end());
    if (a.accepting() && b.accepting()) start.exits = b.exits;
    for (const Edge& first : a.edges) {
      for (const Edge& second : b.edges) {
        if ((first.label & second.label).empty()) continue;
        if (seen.emplace(first.target, second.target).second)
          queue.emplace_back(first.target, second.target);
      }
    }
  }
  whole.states.insert(whole.states.begin(), std::move(start));
  for (Automaton::State& state : whole.states) {
    for (Edge& edge : state.edges) ++edge.target;
  }
  return tidy(context, std::move(whole));
}

Automaton mirrored(Context& context, const Automaton& automaton) {
  return remove_silent_edges(context, reversal(context, automaton));
}

}  // namespace

NumeralLanguages::NumeralLanguages(Context& context, TermSpan goal) : context_(context) {
  Terms equations;
  for (const Term literal : goal) {
    const Term atom = atom_of(literal);
    if (atom.size() != 2 || !(is_string_atom(atom) || atom[0].is(Kind::ToInt))) continue;
    if (const std::optional<Membership> membership = as_regular_atom(context, atom)) {
      Term regex = membership->regex;
      if (atom != literal) regex = context.terms.make(Kind::ReComplement, {regex});
      narrow(membership->subject, regex_automaton(context, regex));
    } else if (literal.is(Kind::Equal) && is_string_atom(literal)) {
      equations.push_back(literal);
    }
  }
  for (int pass = 0; pass < kPasses; ++pass) {
    for (const Term equation : equations) {
      for (const Term side : equation.children()) {
        if (side.is(Kind::Concat)) narrow(side, joined(side.children()));
      }
      narrow(equation[0], of(equation[1]));
      narrow(equation[1], of(equation[0]));
    }
    for (const auto& [string, language] : languages_) {
      if (string.is(Kind::Concat)) narrow_parts(string);
    }
  }
}

const Automaton& NumeralLanguages::of(Term string) {
  const auto [entry, added] = languages_.try_emplace(string);
  if (added) entry->second = string.is_value() ? word_automaton(string.word()) : all_words();
  return entry->second;
}

void NumeralLanguages::narrow(Term string, const Automaton& language) {
  Automaton both = reduce(context_, product(context_, of(string), language));
  languages_[string] = std::move(both);
}

Automaton NumeralLanguages::joined(TermSpan parts) {
  Automaton result = word_automaton(U"");
  for (const Term part : parts) result = concatenation(context_, result, of(part));
  return remove_silent_edges(context_, std::move(result));
}

void NumeralLanguages::narrow_parts(Term concatenation) {
  const TermSpan parts = concatenation.children();
  narrow(concatenation, joined(parts));
  for (std::size_t i = 0; i < parts.size(); ++i) {
    if (parts[i].is_value()) continue;
    const Automaton rest = after(context_, joined(parts.first(i)), of(concatenation));
    const Automaton back = mirrored(context_, joined(parts.subspan(i + 1)));
    narrow(parts[i], mirrored(context_, after(context_, back, mirrored(context_, rest))));
  }
}

}  // namespace bobbin::digits
