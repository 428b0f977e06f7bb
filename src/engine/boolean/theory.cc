#include "engine/boolean/theory.h"

#include <algorithm>

#include "base/graph.h"
#include "base/limits.h"

namespace bobbin {

std::vector<Theory::Component> Theory::components(TermSpan literals) {
  DisjointSets groups(literals.size());
  std::map<Term, std::size_t> first_use;
  for (std::size_t index = 0; index < literals.size(); ++index) {
    const auto [entry, added] = variables_.try_emplace(literals[index]);
    if (added) entry->second = variables_of(literals.subspan(index, 1));
    context_.budget.poll(2 * entry->second.size());
    for (const Term variable : entry->second) {
      groups.unite(index, first_use.emplace(variable, index).first->second);
    }
  }
  std::vector<Component> result(literals.size());
  for (std::size_t index = 0; index < literals.size(); ++index) {
    result[groups.find(index)].literals.push_back(literals[index]);
  }
  for (const auto& [variable, index] : first_use)
    result[groups.find(index)].variables.push_back(variable);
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
  if (!attempt.scheduler) {
    attempt.scheduler =
        std::make_unique<Scheduler>(schedule(context_, literals, Origin::BooleanSearch));
    context_.statistics.add("boolean.conjunctions");
  }
  while (!attempt.outcome && attempt.scheduler->rounds() < rounds) {
    const Steps before = context_.budget.steps();
    attempt.outcome = attempt.scheduler->round();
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
    return refutes(context_, refutation.scheduler->decided_by(), subset,
                   limit<"boolean.trial-steps">(context_) + 2 * refutation.spent);
  };
  std::size_t trials = 0;
  for (std::size_t chunk = needed.size(); chunk > 1;) {
    chunk = (std::min(chunk, needed.size()) + 1) / 2;
    for (std::size_t start = 0;
         start < needed.size() && trials++ < limit<"boolean.trials">(context_);) {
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
