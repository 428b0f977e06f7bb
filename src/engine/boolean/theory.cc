#include "engine/boolean/theory.h"

#include <algorithm>
#include <numeric>

namespace bobbin {
namespace {

// Each trial of a smaller conflict may cost this much beyond twice the refutation.
constexpr Steps kTrialSteps = 20'000;
constexpr int kMaxTrials = 48;

}  // namespace

std::vector<Theory::Component> Theory::components(TermSpan literals) {
  std::vector<std::size_t> group(literals.size());
  std::iota(group.begin(), group.end(), 0);
  const auto root = [&](std::size_t index) {
    while (group[index] != index) index = group[index] = group[group[index]];
    return index;
  };
  std::map<Term, std::size_t> first_use;
  for (std::size_t index = 0; index < literals.size(); ++index) {
    const auto [entry, added] = variables_.try_emplace(literals[index]);
    if (added) entry->second = variables_of(literals.subspan(index, 1));
    context_.budget.poll(2 * entry->second.size());
    for (const Term variable : entry->second) {
      group[root(first_use.emplace(variable, index).first->second)] = root(index);
    }
  }
  std::vector<Component> result(literals.size());
  for (std::size_t index = 0; index < literals.size(); ++index) {
    result[root(index)].literals.push_back(literals[index]);
  }
  for (const auto& [variable, index] : first_use) result[root(index)].variables.push_back(variable);
  std::erase_if(result, [](const Component& component) { return component.literals.empty(); });
  for (Component& component : result) {
    std::ranges::sort(component.literals);
    visit_subterms(component.literals, [&](Term term) {
      component.has_strings |= term.sort() == Sort::String;
      return !component.has_strings;
    });
  }
  std::ranges::stable_sort(result, {}, [](const Component& one) { return one.literals.size(); });
  return result;
}

const Theory::Attempt& Theory::attempt(const Terms& literals, int rounds) {
  Attempt& attempt = attempts_[literals];
  if (!attempt.portfolio) {
    attempt.portfolio =
        std::make_unique<Portfolio>(context_, literals, Portfolio::Origin::BooleanSearch);
    context_.statistics.add("boolean.conjunctions");
  }
  while (!attempt.outcome && attempt.portfolio->rounds() < rounds) {
    const Steps before = context_.budget.steps();
    attempt.outcome = attempt.portfolio->round();
    attempt.spent += context_.budget.steps() - before;
  }
  return attempt;
}

// Tries to drop halves, then quarters, and so on.
Terms Theory::conflict(const Terms& literals, const TermSet& given) {
  const Attempt& refutation = attempts_.at(literals);
  Terms needed;
  Terms background;
  const Unsat unsat = std::get<Unsat>(refutation.outcome.value_or(Unsat{}));
  for (const Term literal : unsat.core.value_or(literals)) {
    (given.contains(literal) ? background : needed).push_back(literal);
  }
  const auto refuted = [&](Terms subset) {
    subset.insert(subset.end(), background.begin(), background.end());
    std::ranges::sort(subset);
    return refutation.portfolio->refutes(subset, kTrialSteps + 2 * refutation.spent);
  };
  int trials = 0;
  for (std::size_t chunk = needed.size(); chunk > 1;) {
    chunk = (std::min(chunk, needed.size()) + 1) / 2;
    for (std::size_t start = 0; start < needed.size() && trials++ < kMaxTrials;) {
      Terms rest = needed;
      const auto first = rest.begin() + static_cast<std::ptrdiff_t>(start);
      rest.erase(first, first + static_cast<std::ptrdiff_t>(std::min(chunk, rest.size() - start)));
      if (refuted(rest)) {
        needed = std::move(rest);
      } else {
        start += chunk;
      }
    }
  }
  return needed;
}

}  // namespace bobbin
