#include "engine/spelling/speller.h"

#include <algorithm>
#include <map>

#include "automata/regex.h"
#include "base/limits.h"
#include "rewrite/rewriter.h"

namespace bobbin {

Speller::Speller(Context& context, TermMap<Terms> spellings)
    : context_(context), terms_(context.terms), spellings_(std::move(spellings)) {}

Term Speller::spell(Term formula) {
  const auto descend = [](Term term) { return term.sort() != Sort::Regex; };
  return fold(formula, spellings_, descend, [this](Term term) { return translate(term); })[0];
}

Terms Speller::translate(Term term) {
  context_.budget.poll(4);
  if (term.sort() == Sort::Regex) return {term};
  if (term.sort() == Sort::String) {
    Terms letters = string(term);
    if (letters.size() > limit<"spelling.letters">(context_)) throw GaveUp("");
    return letters;
  }
  if (term.size() != 0 && term[0].sort() == Sort::String) return {of_strings(term)};
  Terms children;
  for (const Term child : term.children()) children.push_back(spellings_.at(child)[0]);
  return {terms_.with_children(term, children)};
}

Integer Speller::constant(Term integer) {
  const Term value = rewrite(context_, spellings_.at(integer)[0]);
  if (!value.is_value()) throw GaveUp("");
  return value.integer();
}

Terms Speller::string(Term term) {
  Terms letters;
  if (term.is_value()) {
    for (const Letter letter : term.word()) letters.push_back(terms_.integer(letter));
  } else if (term.is(Kind::Concat)) {
    for (const Term part : term.children())
      std::ranges::copy(spellings_.at(part), std::back_inserter(letters));
  } else if (term.is(Kind::Substr)) {
    const Terms& whole = spellings_.at(term[0]);
    const Integer start = constant(term[1]);
    const Integer end = std::min<Integer>(start + constant(term[2]), whole.size());
    if (start >= 0 && start < end)
      letters.assign(whole.begin() + start.get_si(), whole.begin() + end.get_si());
  } else if (term.is(Kind::Reverse)) {
    letters.assign(spellings_.at(term[0]).rbegin(), spellings_.at(term[0]).rend());
  } else {
    throw GaveUp("");
  }
  return letters;
}

Term Speller::of_strings(Term term) {
  const Terms& letters = spellings_.at(term[0]);
  switch (term.kind()) {
    case Kind::Length:
      return terms_.integer(letters.size());
    case Kind::ToCode:
      return letters.size() == 1 ? letters[0] : terms_.integer(-1);
    case Kind::ToInt:
      return value_of_numeral(letters);
    case Kind::InRegex:
      return matches(letters, term[1]);
    case Kind::Equal:
      return same(letters, spellings_.at(term[1]));
    case Kind::PrefixOf:
    case Kind::SuffixOf: {
      const TermSpan whole = spellings_.at(term[1]);
      const std::size_t count = std::min(letters.size(), whole.size());
      return same(letters, term.is(Kind::PrefixOf) ? whole.first(count) : whole.last(count));
    }
    default:
      throw GaveUp("");
  }
}

Term Speller::same(TermSpan a, TermSpan b) {
  if (a.size() != b.size()) return terms_.boolean(false);
  Terms equations;
  for (std::size_t i = 0; i < a.size(); ++i) equations.push_back(terms_.equal(a[i], b[i]));
  return terms_.all(equations);
}

Term Speller::within(Term letter, Range range) {
  return terms_.all({terms_.less_equal(terms_.integer(range.low), letter),
                     terms_.less_equal(letter, terms_.integer(range.high))});
}

Term Speller::value_of_numeral(const Terms& letters) {
  Terms digits{terms_.boolean(!letters.empty())};
  Term value = terms_.integer(0);
  for (const Term letter : letters) {
    digits.push_back(within(letter, {'0', '9'}));
    value = terms_.sum(Terms{terms_.times(10, value), letter, terms_.integer(-'0')});
  }
  return terms_.ite(terms_.all(digits), value, terms_.integer(-1));
}

// One formula for each state and position says whether a run gets there.
Term Speller::matches(const Terms& letters, Term regex) {
  if (!regex.is_ground()) throw GaveUp("");
  const Automaton& automaton = regex_automaton(context_, regex);
  std::map<StateId, Terms> reached;
  if (automaton.size() != 0) reached[0] = {terms_.boolean(true)};
  for (const Term letter : letters) {
    for (const auto& [state, cases] : std::exchange(reached, {})) {
      context_.budget.poll(10 * automaton[state].edges.size());
      for (const Edge& edge : automaton[state].edges)
        reached[edge.target].push_back(terms_.all({terms_.any(cases), within(letter, edge.label)}));
    }
  }
  Terms accepted;
  for (const auto& [state, cases] : reached) {
    if (automaton[state].accepting()) accepted.push_back(terms_.any(cases));
  }
  return terms_.any(accepted);
}

}  // namespace bobbin
