#include <algorithm>
#include <set>

#include "evaluate/evaluator.h"
#include "fuzz/problem.h"
#include "support/seeded.h"
#include "term/traversal.h"

namespace bobbin::fuzz {
namespace {

std::vector<Value> small_values(Sort sort, WordView alphabet) {
  if (sort == Sort::Bool) return {false, true};
  std::vector<Value> values;
  if (sort == Sort::Int) {
    for (int number = -2; number <= 5; ++number) values.emplace_back(Integer(number));
  } else {
    for (Word& word : test::all_words(alphabet, 3)) values.emplace_back(std::move(word));
  }
  return values;
}

}  // namespace

std::optional<Model> brute_force(Context& context, TermSpan assertions, std::size_t tries) {
  std::set<Letter> letters;
  visit_subterms(assertions, [&](Term term) {
    if (term.is(Kind::StringValue)) letters.insert(term.word().begin(), term.word().end());
    return true;
  });
  for (Letter extra = 'a'; letters.size() < 2; ++extra) letters.insert(extra);
  const Word alphabet = Word(letters.begin(), letters.end()).substr(0, 4);
  const Terms variables = variables_of(assertions);
  std::vector<std::vector<Value>> choices;
  std::size_t ways = 1;
  for (const Term variable : variables) {
    choices.push_back(small_values(variable.sort(), alphabet));
    ways = std::min(ways * choices.back().size(), tries + 1);
  }
  Random random(0);
  Model model;
  for (std::size_t attempt = 0; attempt < std::min(ways, tries); ++attempt) {
    std::size_t digits = attempt;
    for (std::size_t i = 0; i < variables.size(); ++i) {
      const std::size_t count = choices[i].size();
      // At random, the shorter words come up more often.
      model.variables[variables[i]] =
          choices[i][ways <= tries ? digits % count : random.below(1 + random.below(count))];
      digits /= count;
    }
    if (satisfies(context, model, assertions)) return model;
  }
  return std::nullopt;
}

}  // namespace bobbin::fuzz
