// Formulas belong together if they reach a common subterm that is not ground.
#include <algorithm>

#include "base/graph.h"
#include "engine/preprocess/passes.h"

namespace bobbin::preprocess {

std::vector<Terms> independent_groups(Context& context, TermSpan formulas) {
  DisjointSets sets(formulas.size());
  std::vector<std::size_t> sizes(formulas.size());
  TermMap<std::size_t> first_user;
  for (std::size_t i = 0; i < formulas.size(); ++i) {
    for (Terms stack{formulas[i]}; !stack.empty();) {
      const Term term = stack.back();
      stack.pop_back();
      context.budget.poll();
      const auto [entry, added] = first_user.emplace(term, i);
      if (added) {
        ++sizes[i];
        stack.insert(stack.end(), term.children().begin(), term.children().end());
      } else if (const std::size_t other = sets.find(entry->second);
                 other != i && !term.is_ground()) {
        sets.unite(i, other);
        sizes[i] += sizes[other];
      }
    }
  }
  std::vector<Terms> members(formulas.size());
  std::vector<std::size_t> leaders;
  for (std::size_t i = 0; i < formulas.size(); ++i) {
    members[sets.find(i)].push_back(formulas[i]);
    if (sets.find(i) == i) leaders.push_back(i);
  }
  std::ranges::stable_sort(leaders, {}, [&](std::size_t i) { return sizes[i]; });
  std::vector<Terms> groups;
  groups.reserve(leaders.size());
  for (const std::size_t i : leaders) groups.push_back(std::move(members[i]));
  return groups;
}

}  // namespace bobbin::preprocess
