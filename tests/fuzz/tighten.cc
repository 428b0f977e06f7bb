#include <algorithm>

#include "engine/check.h"
#include "fuzz/problem.h"

namespace bobbin::fuzz {
namespace {

// Each holds at `planted` but not at `found`.
Term separating(TermStore& terms, Term number, const Integer& planted, const Integer& found) {
  const Term bound = terms.integer(planted);
  return planted < found ? terms.less_equal(number, bound) : terms.less_equal(bound, number);
}

Term separating(TermStore& terms, Random& random, Term string, WordView planted, WordView found) {
  if (random.one_in(3)) return terms.negation(terms.equal(string, terms.string(found)));
  if (planted.size() != found.size()) {
    return separating(terms, terms.length(string), planted.size(), found.size());
  }
  const std::size_t place = std::ranges::mismatch(planted, found).in1 - planted.begin();
  if (planted.find(found[place]) == WordView::npos && !random.one_in(3)) {
    const auto [low, high] = std::ranges::minmax(planted);
    const Term range =
        terms.make(Kind::ReRange, {terms.string({&low, 1}), terms.string({&high, 1})});
    if (found[place] < low || found[place] > high) {
      return terms.make(Kind::InRegex, {string, terms.make(Kind::ReStar, {range})});
    }
  }
  return terms.negation(
      random.one_in(2)
          ? terms.make(Kind::PrefixOf, {terms.string(found.substr(0, place + 1)), string})
          : terms.make(Kind::SuffixOf, {terms.string(found.substr(place)), string}));
}

// Null if the two agree on the variables.
Term separating(TermStore& terms, Random& random, const Problem& problem, const Model& found) {
  Terms formulas;
  for (const auto& [variable, planted] : problem.planted.variables) {
    const auto other = found.variables.find(variable);
    if (other == found.variables.end() || other->second == planted) continue;
    if (const auto* word = std::get_if<Word>(&planted)) {
      formulas.push_back(separating(terms, random, variable, *word, std::get<Word>(other->second)));
    } else if (const auto* number = std::get_if<Integer>(&planted)) {
      formulas.push_back(separating(terms, variable, *number, std::get<Integer>(other->second)));
    }
  }
  return formulas.empty() ? Term() : random.pick(formulas);
}

}  // namespace

void tighten(Context& context, Random& random, Problem& problem) {
  constexpr Steps kPatience = 20'000;
  context.options.timeout_seconds = kLongestCheckSeconds;
  for (int rounds = random.between(1, 5); rounds > 0; --rounds) {
    context.budget.stop_after(kPatience);
    const Outcome outcome = check(context, problem.assertions);
    context.budget.start(0, 0);  // lifts the limit
    const auto* sat = std::get_if<Sat>(&outcome);
    const Term formula =
        sat != nullptr ? separating(context.terms, random, problem, sat->model) : Term();
    if (!formula) return;
    problem.assertions.push_back(formula);
  }
}

}  // namespace bobbin::fuzz
